package dev.interbin.engine.peaks;

import dev.interbin.engine.Peak;
import java.util.List;

/** A method of estimating a frame's peaks. An instance serves one analyser, so it may keep work buffers. */
public interface PeakEstimator {
    /** Returns the frame's peaks by rising frequency, within the threshold and count of the frame's settings. */
    List<Peak> estimate(FrameSpectra frame);
}
