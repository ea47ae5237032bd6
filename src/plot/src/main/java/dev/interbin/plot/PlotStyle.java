package dev.interbin.plot;

import static dev.interbin.language.Text.tr;

import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.music.Chord;
import dev.interbin.engine.music.Note;
import dev.interbin.engine.music.Tuning;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the plots are drawn.
 *
 * @param theme the colours
 * @param options what is switched on
 * @param tuning the tuning that names the notes
 * @param calibration the unit in which levels are shown
 */
public record PlotStyle(Theme theme, Set<PlotOption> options, Tuning tuning, Calibration calibration) {
    /** The fixed-do names of A to G. */
    private static final List<String> SYLLABLES = List.of("La", "Si", "Do", "Re", "Mi", "Fa", "Sol");

    public PlotStyle {
        options = Set.copyOf(options);
    }

    public static PlotStyle defaults(Theme theme, Tuning tuning) {
        return new PlotStyle(
                theme,
                Arrays.stream(PlotOption.values())
                        .filter(PlotOption::isOnByDefault)
                        .collect(Collectors.toSet()),
                tuning,
                Calibration.NONE);
    }

    public boolean has(PlotOption option) {
        return options.contains(option);
    }

    public PlotStyle with(PlotOption option, boolean on) {
        Set<PlotOption> changed = new HashSet<>(options);
        changed.remove(option);
        if (on) {
            changed.add(option);
        }
        return new PlotStyle(theme, changed, tuning, calibration);
    }

    public PlotStyle with(Theme other) {
        return new PlotStyle(other, options, tuning, calibration);
    }

    public PlotStyle with(Tuning other) {
        return new PlotStyle(theme, options, other, calibration);
    }

    public PlotStyle with(Calibration other) {
        return new PlotStyle(theme, options, tuning, other);
    }

    /** Returns the symbol of levels, such as "dBFS" or "dB SPL". */
    public String levelUnit() {
        return tr(calibration.unit().label());
    }

    /** Returns the number that shows a level in that unit. */
    public String level(double dbfs, int decimals) {
        return Digits.fixed(dbfs + calibration.offsetDb(), decimals);
    }

    /** Returns marks for an axis in dBFS, at round values of the unit that is shown. */
    public List<Ticks.Tick> levelTicks(Axis dbfs, double length, double gap) {
        return Ticks.ofConverted(dbfs, 1, calibration.offsetDb(), length, gap);
    }

    public String name(Note note) {
        return spelled(has(PlotOption.FLATS) ? note.flatName() : note.name());
    }

    /** Returns the name of a note without its octave, from 0 for C. */
    public String pitchClassName(int pitchClass) {
        return spelled(new Note(pitchClass, 0).pitchClassName(has(PlotOption.FLATS)));
    }

    private String spelled(String letterName) {
        return has(PlotOption.SOLFEGE)
                ? tr(SYLLABLES.get(letterName.charAt(0) - 'A')) + letterName.substring(1)
                : letterName;
    }

    /** Returns the symbol of the chord that some pitches form, if it has one. */
    public Optional<String> chordName(List<Double> pitchesHz) {
        return Chord.of(pitchesHz.stream().map(tuning::nearestNote).toList())
                .map(chord -> chord.name(this::pitchClassName));
    }

    /** Returns the nearest note with its cents, such as "A4 +15¢". */
    public String noteAt(double frequencyHz) {
        Note note = tuning.nearestNote(frequencyHz);
        return name(note) + " " + Digits.signed(note.cents(), 0) + "¢";
    }

    /** Returns {@link #noteAt}, or nothing while notes are hidden. */
    public String noteLabel(double frequencyHz) {
        return has(PlotOption.NOTES) ? noteAt(frequencyHz) : "";
    }

    /** Tells whether an option that draws notes is on, and notes are not hidden. */
    public boolean showsNotes(PlotOption option) {
        return has(option) && has(PlotOption.NOTES);
    }
}
