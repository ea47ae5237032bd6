package dev.interbin.runs.timeline;

import dev.interbin.engine.Analysis;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakLink;
import dev.interbin.engine.Units;
import dev.interbin.runs.Trace;
import java.util.List;

/** One frame, reduced to a level for each row of pixels, and its stronger peaks. */
public final class SpectrogramColumn {
    /** Peaks this far below the frame's strongest would hide the picture behind their tracks. */
    public static final double TRACKED_AMPLITUDE = 0.01;

    private final float[] levelsDbfs;
    private final List<Peak> peaks;
    private final double leastAmplitude;

    /** Each row takes the strongest bin that it covers. */
    SpectrogramColumn(Analysis analysis, Scale frequency, int rows) {
        Trace trace = Trace.of(analysis.windowed());
        levelsDbfs = new float[rows];
        double below = frequency.min();
        for (int row = 0; row < rows; row++) {
            double above = frequency.value((row + 1.0) / rows);
            int from = trace.ceiling(below);
            int to = trace.ceiling(above);
            levelsDbfs[row] = (float) Units.toDecibels(
                    from < to ? trace.amplitude(trace.strongest(from, to)) : trace.between((below + above) / 2));
            below = above;
        }
        leastAmplitude = TRACKED_AMPLITUDE
                * analysis.peaks().stream().mapToDouble(Peak::amplitude).max().orElse(0);
        peaks = analysis.peaks().stream()
                .filter(peak -> peak.amplitude() >= leastAmplitude)
                .toList();
    }

    /** Rows count from the lowest frequency. */
    public double levelDbfs(int row) {
        return levelsDbfs[row];
    }

    /** Returns the amplitude of the weakest peak that it would keep. */
    public double leastAmplitude() {
        return leastAmplitude;
    }

    /** Returns the peaks that go on from those of the column before. */
    public List<PeakLink> linksFrom(SpectrogramColumn before) {
        return PeakLink.between(before.peaks, peaks);
    }
}
