package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.device.OutputDepth;
import dev.interbin.audio.device.Player;
import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.Units;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Plays a test signal while the input is live, for measuring whatever lies between the output and the input. */
public final class TestSignalPlayer implements AutoCloseable {
    final ObjectProperty<Optional<Preset>> signal = new SimpleObjectProperty<>(Optional.empty());

    /** The level that its peaks reach. It starts low, since there may be loudspeakers. */
    final DoubleProperty peakDbfs = new SimpleDoubleProperty(-20);

    /** Holds what is being sent, and whether its depth can be trusted. */
    final StringProperty status = new SimpleStringProperty("");

    private final Settings settings;
    private final Sources sources;
    private final Messages messages;
    private final SoundSystem sound;
    private final BackgroundTask opener;
    private Optional<Player> player = Optional.empty();

    public TestSignalPlayer(Settings settings, Sources sources, Session session, Messages messages, SoundSystem sound) {
        this.settings = settings;
        this.sources = sources;
        this.messages = messages;
        this.sound = sound;
        this.opener = new BackgroundTask("test-signal", messages);
        sources.live().addListener((property, before, now) -> signal.set(Optional.empty()));
        signal.addListener((property, before, now) -> start());
        settings.output.addListener((property, before, now) -> start());
        settings.meter.outputBits.addListener((property, before, now) -> start());
        peakDbfs.addListener((property, before, now) -> player.ifPresent(open -> open.setGain(gain())));
        session.seconds()
                .addListener((property, before, now) -> player.filter(open -> !open.isRunning())
                        .ifPresent(open -> {
                            signal.set(Optional.empty());
                            open.failure().ifPresent(messages::fail);
                        }));
    }

    private double gain() {
        return Units.toAmplitude(peakDbfs.get() - Preset.TEST_PEAK_DBFS);
    }

    /** It plays at the input's rate, so that nothing in between has to convert it. */
    private void start() {
        stop();
        String device = settings.output.get();
        OptionalInt bits = settings.meter.outputBits.get();
        sources.live()
                .get()
                .ifPresent(capture -> signal.get()
                        .ifPresent(preset -> opener.submit(
                                listener -> {
                                    if (preset.voices().stream()
                                            .anyMatch(voice -> 2 * voice.frequencyHz() >= capture.sampleRateHz())) {
                                        throw new Problem(
                                                tr(preset.label()),
                                                "the input’s sample rate is too low for this signal; choose a higher one");
                                    }
                                    return Player.openExact(
                                            sound,
                                            device,
                                            new Generator(preset.voices(), capture.sampleRateHz(), Long.MAX_VALUE),
                                            bits);
                                },
                                opened -> {
                                    player = Optional.of(opened);
                                    opened.setGain(gain());
                                    opened.play();
                                    status.set(describe(opened.depth()));
                                },
                                failure -> {
                                    signal.set(Optional.empty());
                                    messages.fail(failure);
                                })));
    }

    private static String describe(OutputDepth depth) {
        return switch (depth.basis()) {
            case KNOWN -> tr("Sending {0} bit with dither.", depth.bits());
            case LIMITED_BY_JAVA ->
                tr(
                        "Sending {0} bit with dither. Java cannot open this output at more, as always on Windows, so noise and distortion below −93 dBFS cannot be measured.",
                        depth.bits());
            case ASSUMED ->
                tr(
                        "Sending {0} bit with dither. The system does not tell the output’s depth: if it is 16 bit, choose that, or the rounding will show as distortion.",
                        depth.bits());
        };
    }

    private void stop() {
        status.set("");
        opener.cancel();
        player.ifPresent(Player::close);
        player = Optional.empty();
    }

    @Override
    public void close() {
        stop();
        opener.close();
    }
}
