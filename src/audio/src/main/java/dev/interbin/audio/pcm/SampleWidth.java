package dev.interbin.audio.pcm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * The width and justification of integer samples in a WAV file whose header is ambiguous. The header implies the width
 * three times: in bits per sample, block align and byte rate. If these disagree, the data decides: padding bytes carry
 * no information, and audio read at the wrong width looks like noise.
 *
 * @param bytes how many bytes a sample takes
 * @param spareTopBytes how many of the most significant bytes are padding; low-order padding needs no handling
 * @param certain whether the data ruled out padding at the opposite end
 */
record SampleWidth(int bytes, int spareTopBytes, boolean certain) {
    /**
     * Chooses among {@code votes}, the widths in bytes that the header's fields imply. Each of {@code runs} is a piece
     * of the data that starts on a sample frame at every candidate width.
     */
    static SampleWidth decide(int bits, List<Integer> votes, int channels, boolean bigEndian, List<byte[]> runs) {
        int needed = (bits + 7) / 8;
        List<Candidate> candidates = votes.stream()
                .distinct()
                .filter(width -> width >= needed && width <= Long.BYTES)
                .map(width -> new Candidate(width, channels, bigEndian, runs))
                .sorted(Comparator.comparingLong(candidate ->
                        -votes.stream().filter(vote -> vote == candidate.width).count()))
                .toList();
        Candidate voted = candidates.get(0);
        // Data in every other word could also be a narrower format with one silent channel, so accept that reading only
        // if most header fields support it.
        Optional<SampleWidth> padded = candidates.stream()
                .filter(candidate ->
                        candidate.width > needed && (candidate == voted || candidate.isPlainlyPadded(needed)))
                .flatMap(candidate -> candidate.padding(needed).stream())
                .findFirst();
        return padded.orElseGet(() -> new SampleWidth(
                voted.width == needed
                        ? needed
                        : candidates.stream()
                                .min(Comparator.comparingDouble(Candidate::roughness))
                                .orElse(voted)
                                .width,
                0,
                true));
    }

    /** The data, interpreted as samples of one candidate width. */
    private static final class Candidate {
        final int width;

        private final int channels;
        private final List<long[]> runs;

        Candidate(int width, int channels, boolean bigEndian, List<byte[]> bytes) {
            this.width = width;
            this.channels = channels;
            this.runs = bytes.stream().map(run -> samples(run, bigEndian)).toList();
        }

        /** Returns the samples, each left-justified in a long. */
        private long[] samples(byte[] run, boolean bigEndian) {
            long[] samples = new long[run.length / width];
            for (int n = 0; n < samples.length; n++) {
                for (int i = 0; i < width; i++) {
                    samples[n] = samples[n] >>> 8 | (long) run[n * width + (bigEndian ? width - 1 - i : i)] << 56;
                }
            }
            return samples;
        }

        private boolean all(LongPredicate test) {
            return runs.stream().flatMapToLong(Arrays::stream).allMatch(test);
        }

        Optional<SampleWidth> padding(int needed) {
            int spareBits = 8 * (width - needed);
            boolean lowIsSpare = all(sample -> sample << (8 * needed) == 0);
            boolean topIsSpare = all(sample -> sample << spareBits >> spareBits == sample)
                    || all(sample -> sample >>> (Long.SIZE - spareBits) == 0);
            if (lowIsSpare) {
                return Optional.of(new SampleWidth(width, 0, !topIsSpare));
            }
            return topIsSpare ? Optional.of(new SampleWidth(width, width - needed, true)) : Optional.empty();
        }

        /** Tells whether there is padding that is not a whole sample wide, and so cannot be a silent channel. */
        boolean isPlainlyPadded(int needed) {
            return width % needed != 0
                    && padding(needed).filter(SampleWidth::certain).isPresent();
        }

        /** Returns the mean absolute difference between consecutive samples of a channel. */
        double roughness() {
            return runs.stream()
                    .flatMapToDouble(run -> IntStream.range(channels, run.length)
                            .mapToDouble(n -> Math.abs((double) run[n] - run[n - channels])))
                    .average()
                    .orElse(0);
        }
    }
}
