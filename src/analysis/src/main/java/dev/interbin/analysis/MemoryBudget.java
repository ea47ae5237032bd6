package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.engine.AnalysisSettings;

/** Tells, before anything is allocated, whether an analysis fits in memory. */
public final class MemoryBudget {
    private MemoryBudget() {}

    /** Returns how many analysers with these settings fit at once, or throws if none does. */
    public static int analysers(AnalysisSettings settings, int channels) throws Problem {
        return analysers(settings, channels, Runtime.getRuntime().maxMemory());
    }

    static int analysers(AnalysisSettings settings, int channels, long availableBytes) throws Problem {
        long points = (long) settings.frameLength() * settings.padding();
        // A length with a large prime factor is transformed through a power-of-two FFT up to four times as long.
        long perPoint = Long.bitCount(points) == 1 ? 48 : isSmooth(points) ? 96 : 280;
        long bytes = points * perPoint + (96 + 32L * channels) * settings.frameLength();
        if (bytes > availableBytes) {
            throw new Problem(
                    tr("frame {0} with padding {1}", settings.frameLength(), settings.padding()),
                    tr(
                            "this needs {0} MiB of memory and {1} MiB are available; use a shorter frame, less padding, or powers of two",
                            bytes >> 20, availableBytes >> 20));
        }
        // Long transforms are limited by memory bandwidth, so more analysers would use more memory and be no faster.
        return (int) Math.max(1, Math.min(availableBytes / 2, 1L << 29) / bytes);
    }

    private static boolean isSmooth(long number) {
        long rest = number;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest < 211;
    }
}
