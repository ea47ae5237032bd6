package dev.interbin.analysis.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.CorrectedRecording;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.Reference;
import dev.interbin.analysis.Selection;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.Recording;
import dev.interbin.engine.compare.SoundPair;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gives the engine one channel of a sound and of its reference, and keeps where they begin in their recordings. */
final class PairReader {
    /** The search for the delay reads about this many samples, or a short sound about this many times. */
    private static final double SEARCH_SAMPLES = 4e6;

    private static final double MAX_SEARCH_PASSES = 60;

    final double soundSeconds;
    final double referenceSeconds;
    private final ChannelSignal sound;
    private final ChannelSignal reference;
    private final Driver soundDriver;
    private final Driver referenceDriver;

    /** Progress assumes a search and then {@code passes} readings of each. The microphone is taken off the sound alone. */
    PairReader(Driver driver, Optional<Microphone> microphone, double passes) throws IOException {
        double[] done = {0};
        Driver steady = new Driver(
                driver.selection(), driver.threads(), ProgressListener.of(driver.listener()::notice, fraction -> {
                    done[0] = Math.max(done[0], fraction);
                    driver.listener().progress(done[0]);
                }));
        referenceDriver = steady.reference().orElseThrow();
        soundDriver = steady.with(CorrectedRecording.of(driver.selection(), microphone));
        sound = withSearch(soundDriver, passes);
        reference = withSearch(referenceDriver, passes);
        soundSeconds = sound.from() / soundDriver.recording().sampleRateHz();
        referenceSeconds = reference.from() / referenceDriver.recording().sampleRateHz();
    }

    private static ChannelSignal withSearch(Driver driver, double passes) throws IOException {
        return driver.signal(passes
                + Math.min(MAX_SEARCH_PASSES, SEARCH_SAMPLES / driver.signal(1).length()));
    }

    <T> T use(Function<SoundPair, T> work) throws IOException {
        T result = sound.use(() -> work.apply(new SoundPair(
                sound,
                soundDriver.recording().sampleRateHz(),
                reference,
                referenceDriver.recording().sampleRateHz())));
        return reference.use(() -> result);
    }

    /**
     * Returns a driver for each chosen channel. A reference channel is left out, also from the mix of two. If all channels are
     * chosen and the reference file has as many, each is compared with its like.
     */
    static List<Driver> byChannel(Driver driver) throws Problem {
        Selection all = driver.selection();
        Reference reference = all.reference().orElse(null);
        if (reference == null) {
            return driver.byChannel();
        }
        Recording recording = all.recording();
        if (reference.other().isPresent()) {
            boolean pairsUp = all.hasAllChannels()
                    && reference.channel().equals(ChannelChoice.MIX)
                    && reference.other().get().channels() == recording.channels();
            return driver.byChannel().stream()
                    .map(one -> pairsUp
                            ? one.with(one.selection()
                                    .withReference(Optional.of(new Reference(
                                            reference.other(), one.selection().channel(), reference.isSimultaneous()))))
                            : one)
                    .toList();
        }
        reference.channel().resolve(recording);
        boolean isMix = all.channel().equals(ChannelChoice.MIX);
        List<Driver> others = (isMix ? driver.with(all.withChannel(ChannelChoice.ALL)) : driver)
                .byChannel().stream()
                        .filter(one -> !one.selection().channel().equals(reference.channel()))
                        .toList();
        if (others.isEmpty() || (isMix && others.size() > 1)) {
            throw new Problem(
                    recording.name(),
                    tr(
                            "channel {0} is the reference; choose one other channel to compare with it",
                            reference.channel().number()));
        }
        return others;
    }
}
