package dev.interbin.plot;

import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the plots are drawn.
 *
 * @param theme the colours
 * @param options what is switched on
 * @param tuning what notes are named after
 */
public record Look(Theme theme, Set<Show> options, Tuning tuning) {
    public Look {
        options = Set.copyOf(options);
    }

    public static Look defaults(Theme theme, Tuning tuning) {
        return new Look(
                theme, Arrays.stream(Show.values()).filter(Show::isOnByDefault).collect(Collectors.toSet()), tuning);
    }

    public boolean has(Show option) {
        return options.contains(option);
    }

    public Look with(Show option, boolean on) {
        Set<Show> changed = new HashSet<>(options);
        changed.remove(option);
        if (on) {
            changed.add(option);
        }
        return new Look(theme, changed, tuning);
    }

    public String name(Note note) {
        return has(Show.FLATS) ? note.flatName() : note.name();
    }

    /** Returns the nearest note with its cents, such as "A4 +15¢". */
    public String noteAt(double frequencyHz) {
        Note note = tuning.nearestNote(frequencyHz);
        return name(note) + " " + Digits.signed(note.cents(), 0) + "¢";
    }
}
