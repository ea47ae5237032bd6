package dev.interbin.desktop.place;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Axis;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;

/**
 * Where the user left a sound. An empty axis was not zoomed.
 *
 * @param view the name of the visible view
 * @param channel the chosen channel
 * @param cursorSeconds the cursor
 * @param range the marked range
 * @param timeAxis the time axis of the timeline and the views that share it
 * @param spectrogramHz the spectrogram's frequency axis
 * @param spectrumHz the Spectrum's frequency axis
 * @param spectrumDbfs the Spectrum's level axis
 * @param markers the named markers and ranges
 */
public record Place(
        String view,
        ChannelChoice channel,
        double cursorSeconds,
        Optional<Span> range,
        Optional<Axis> timeAxis,
        Optional<Axis> spectrogramHz,
        Optional<Axis> spectrumHz,
        Optional<Axis> spectrumDbfs,
        List<TimeMarker> markers) {
    static final int FORMAT = 1;

    private static final double LIMIT = 1e12;
    private static final String MARKER = "marker.";
    private static final SettingFormat<Optional<Axis>> AXIS =
            SettingFormat.axis(-LIMIT, LIMIT).orAuto();
    private static final SettingFormat<Double> SECONDS =
            SettingFormat.NUMBER.where(seconds -> seconds >= 0 && seconds <= LIMIT);
    private static final SettingFormat<Optional<Span>> RANGE = SettingFormat.axis(0, LIMIT)
            .<Span>map(
                    span -> Axis.linear(span.fromSeconds(), span.toSeconds()), axis -> new Span(axis.min(), axis.max()))
            .orAuto();

    Properties toEntries(List<TimeMarker> storedMarkers) {
        Properties entries = new Properties();
        entries.put("format", String.valueOf(FORMAT));
        entries.put("view", view);
        entries.put("channel", String.valueOf(channel.number()));
        entries.put("cursor", SECONDS.format().apply(cursorSeconds));
        entries.put("range", RANGE.format().apply(range));
        entries.put("axis.time", AXIS.format().apply(timeAxis));
        entries.put("axis.spectrogram-hz", AXIS.format().apply(spectrogramHz));
        entries.put("axis.spectrum-hz", AXIS.format().apply(spectrumHz));
        entries.put("axis.spectrum-dbfs", AXIS.format().apply(spectrumDbfs));
        for (int i = 0; i < storedMarkers.size(); i++) {
            TimeMarker marker = storedMarkers.get(i);
            entries.put(
                    MARKER + (i + 1),
                    marker.span().fromSeconds() + " " + marker.span().toSeconds() + " " + marker.name());
        }
        return entries;
    }

    /** Reads what it can. The key of each damaged entry is added to the faults, and the entry gets its default. */
    static Place of(Properties entries, List<String> faults) {
        EntryReader reader = new EntryReader(entries, faults);
        return new Place(
                entries.getProperty("view", "").strip(),
                reader.read("channel", text -> new ChannelChoice(Integer.parseUnsignedInt(text)))
                        .orElse(ChannelChoice.MIX),
                reader.read("cursor", SECONDS.parse()).orElse(0.0),
                reader.read("range", RANGE.parse()).orElse(Optional.empty()),
                reader.axis("axis.time"),
                reader.axis("axis.spectrogram-hz"),
                reader.axis("axis.spectrum-hz"),
                reader.axis("axis.spectrum-dbfs"),
                TimeMarker.sorted(entries.stringPropertyNames().stream()
                        .filter(key -> key.startsWith(MARKER))
                        .flatMap(key -> reader.read(key, Place::parseMarker).stream())));
    }

    private static TimeMarker parseMarker(String text) {
        String[] parts = (text + "  ").split(" ", 3);
        return new TimeMarker(
                parts[2],
                new Span(SECONDS.parse().apply(parts[0]), SECONDS.parse().apply(parts[1])));
    }

    private record EntryReader(Properties entries, List<String> faults) {
        <T> Optional<T> read(String key, Function<String, T> parse) {
            try {
                return Optional.ofNullable(entries.getProperty(key))
                        .map(String::strip)
                        .map(parse);
            } catch (IllegalArgumentException e) {
                faults.add(key);
                return Optional.empty();
            }
        }

        Optional<Axis> axis(String key) {
            return read(key, AXIS.parse()).orElse(Optional.empty());
        }
    }
}
