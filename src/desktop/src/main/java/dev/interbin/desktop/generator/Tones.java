package dev.interbin.desktop.generator;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.frame.CurrentFrame;
import dev.interbin.desktop.frame.SpectrumNavigation;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import dev.interbin.formats.SynthesisFiles;
import dev.interbin.plot.Axis;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.Voice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** The generator's list of tones. */
public final class Tones {
    private static final int SECONDS = 10;
    private static final int MAX_VOICES = 1000;

    public final ObservableList<Voice> voices =
            FXCollections.observableArrayList(Voice.sine(440, -12), Voice.noise(-70));

    private final Settings settings;
    private final Sources sources;
    private final CurrentFrame current;
    private final SpectrumNavigation navigation;
    private final List<Consumer<Preset>> presetListeners = new ArrayList<>();
    private final Messages messages;
    private final BackgroundTask reader;
    private List<Voice> replaced = List.of();

    public Tones(
            Settings settings,
            Sources sources,
            CurrentFrame current,
            SpectrumNavigation navigation,
            Messages messages,
            Tasks tasks) {
        this.settings = settings;
        this.sources = sources;
        this.current = current;
        this.navigation = navigation;
        this.messages = messages;
        this.reader = tasks.create("tone-list");
        voices.addListener((ListChangeListener<Voice>) change -> show());
        sources.current().addListener((property, before, now) -> {
            if (!sources.is(Source.Kind.GENERATOR)) {
                settings.restoreFrameLength();
            }
        });
    }

    /** Makes the generator the source. */
    public void show() {
        sources.generate(new Generator(voices, rateHz(), (long) SECONDS * rateHz()));
    }

    /** The rate doubles until every tone lies below Nyquist. */
    private int rateHz() {
        double highest = highestHz();
        int rate = Preset.RATE_HZ;
        while (rate < 2 * highest) {
            rate *= 2;
        }
        return rate;
    }

    private double highestHz() {
        return voices.stream().mapToDouble(Voice::frequencyHz).max().orElse(0);
    }

    public void load(Preset preset) {
        replace(preset.voices(), Optional.of(preset));
        presetListeners.forEach(listener -> listener.accept(preset));
    }

    /** Calls a listener after each preset is loaded. */
    public void onPreset(Consumer<Preset> listener) {
        presetListeners.add(listener);
    }

    private void replace(List<Voice> list) {
        replace(list, Optional.empty());
    }

    private void replace(List<Voice> list, Optional<Preset> preset) {
        replaced = List.copyOf(voices);
        voices.setAll(list);
        preset.ifPresentOrElse(
                shown -> settings.setTemporaryFrameLength(shown.frameLength()), settings::restoreFrameLength);
        current.restart();
        preset.ifPresentOrElse(
                shown -> navigation.showNext(Axis.linear(shown.fromHz(), shown.toHz())), navigation::fitNext);
        messages.tip(preset.map(Preset::hint));
    }

    /** Brings back the list that a preset, a file or a frame's peaks replaced. */
    public void restore() {
        if (!replaced.isEmpty()) {
            replace(replaced);
        }
    }

    public void addTone() {
        double highest = highestHz();
        voices.add(
                Voice.sine(highest > 0 && highest < 10_000 ? Math.rint(1.5 * highest) : 440, Voice.DEFAULT_LEVEL_DBFS));
    }

    /** Replaces the list by the current frame's peaks. Their phases are set so that the generator's first frame matches it. */
    public void takePeaks() {
        current.view()
                .filter(frame -> !frame.rows().isEmpty())
                .ifPresentOrElse(
                        frame -> {
                            double centre = settings.analysis.get().frameLength() / 2.0 / Preset.RATE_HZ;
                            replace(frame.rows().stream()
                                    .map(PeakRow::best)
                                    .map(peak ->
                                            Voice.of(peak.frequencyHz(), peak.amplitude(), peak.phaseRad(), centre))
                                    .toList());
                        },
                        () -> messages.report("This frame has no peaks to take"));
    }

    public void open(Path file) {
        reader.submit(
                listener -> {
                    SynthesisInput input = SynthesisFiles.read(file, null, listener);
                    if (input.frames() != null) {
                        throw new Problem(
                                file.toString(),
                                "the list has many frames; export one frame, or turn it into sound with 'interbin synth'");
                    }
                    if (input.voices().size() > MAX_VOICES) {
                        throw new Problem(file.toString(), tr("the generator takes up to {0} tones", MAX_VOICES));
                    }
                    if (input.moves()) {
                        listener.notice(
                                "the generator holds the tones steady; 'interbin synth' plays their decay and glide");
                    }
                    return input.voices();
                },
                this::replace);
    }
}
