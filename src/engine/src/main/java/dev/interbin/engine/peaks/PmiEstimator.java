package dev.interbin.engine.peaks;

import dev.interbin.engine.Evidence;
import dev.interbin.engine.Method;
import dev.interbin.engine.Peak;
import dev.interbin.engine.PeakFlag;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.Spectrum;
import dev.interbin.engine.Units;
import dev.interbin.engine.Window;
import dev.interbin.engine.dsp.PercentileNoiseFloor;
import dev.interbin.engine.dsp.WindowedFft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Phase-magnitude interpolation, from "Riddles of the fast Fourier transform" (habr.com/en/articles/657669). The three
 * formulas and the detector are the article's; docs/methods.md lists the corrections to its listing.
 */
public final class PmiEstimator implements PeakEstimator {
    private static final double LIKELY = 0.95;
    private static final double UNLIKELY = 0.05;
    /** A maximum whose neighbours are below this share of it is a tone on a bin, not a resonance. */
    private static final double MIN_LEAK = 0.1;
    /**
     * A true tone has at least this share of its power in the Hann spectrum; a ripple on another tone's leakage does
     * not.
     */
    private static final double MIN_HANN_POWER = 0.04;

    private @Nullable PeakGate gate;
    private int frameLength;

    @Override
    public List<Peak> estimate(FrameSpectra frame) {
        if (gate == null || frameLength != frame.length()) {
            frameLength = frame.length();
            gate = new PeakGate(frame.settings(), new LeakageEnvelope(Window.RECTANGULAR, frameLength), 1, 1);
        }
        WindowedFft raw = frame.unwindowed();
        double[] hann = frame.hannPower();
        PercentileNoiseFloor floor = frame.hannFloor();
        List<PeakCandidate> candidates = new ArrayList<>();
        for (PeakCandidate found : gate.findCandidates(raw.power(), floor, 2, k -> detect(raw, k, floor))) {
            double confirmed = hann[found.index()];
            if (confirmed > MIN_HANN_POWER * raw.power()[found.index()]
                    && gate.clearsNoise(confirmed / FrameSpectra.HANN_ENBW_BINS, found.bin(), floor)) {
                candidates.add(found);
            }
        }
        List<Peak> peaks = new ArrayList<>();
        for (PeakCandidate found : gate.rejectLeakage(candidates, raw.power(), floor)) {
            peaks.add(toPeak(frame, found));
        }
        return peaks;
    }

    /** Decides which of the two pairs around a local maximum holds the tone, if either does. */
    private PeakCandidate detect(WindowedFft raw, int k, PercentileNoiseFloor floor) {
        if (2 * k == frameLength) {
            return new PeakCandidate(k, k, raw.magnitude(k) / 2, new Evidence.SingleBin(k));
        }
        int likelierPair = raw.magnitude(k - 1) > raw.magnitude(k + 1) ? k - 1 : k;
        int other = 2 * k - 1 - likelierPair;
        for (int b : new int[] {likelierPair, other}) {
            double jump = wrappedJump(raw, b);
            double score = Math.abs(jump) / Math.PI * magnitudeScore(raw, b);
            if (score > 0.5) {
                return reconstruct(raw, k, new Evidence.FourBins(b, jump > 0 ? jump - 2 * Math.PI : jump, score));
            }
        }
        double jump = wrappedJump(raw, likelierPair);
        double leak = Math.min(raw.magnitude(likelierPair), raw.magnitude(likelierPair + 1));
        boolean leaks = leak > MIN_LEAK * raw.magnitude(k) && floor.isBelow(leak * leak / 20, k);
        if (leaks && magnitudeScore(raw, likelierPair) == LIKELY && Math.abs(jump) < Math.PI / 2) {
            return reconstruct(raw, k, new Evidence.FourBins(likelierPair, jump, LIKELY * Math.abs(jump) / Math.PI));
        }
        return new PeakCandidate(k, k, raw.magnitude(k), new Evidence.SingleBin(k));
    }

    private static PeakCandidate reconstruct(WindowedFft raw, int k, Evidence.FourBins bins) {
        int b = bins.index();
        double offset = raw.magnitude(b + 1) / (raw.magnitude(b) + raw.magnitude(b + 1));
        return new PeakCandidate(k, b + offset, magnitude(raw, b), bins);
    }

    private static double magnitude(WindowedFft raw, int b) {
        return raw.magnitude(b) + raw.magnitude(b + 1) - (raw.magnitude(b - 1) + raw.magnitude(b + 2)) / (Math.PI / 2);
    }

    private static double magnitudeScore(WindowedFft raw, int b) {
        double outer = Math.max(raw.magnitude(b - 1), raw.magnitude(b + 2));
        double inner = Math.max(raw.magnitude(b), raw.magnitude(b + 1));
        return magnitude(raw, b) > Math.max(outer, 0.95 * inner) ? LIKELY : UNLIKELY;
    }

    /** The step in phase from bin b to the next, with both referred to the frame's start. */
    private double wrappedJump(WindowedFft raw, int b) {
        return Units.wrapPhase(raw.phase(b + 1) - raw.phase(b) - centrePhasePerBin());
    }

    /** Returns the phase advance from the frame's start to its centre, in radians per bin of frequency. */
    private double centrePhasePerBin() {
        int centre = frameLength / 2;
        return 2 * Math.PI * centre / frameLength;
    }

    private Peak toPeak(FrameSpectra frame, PeakCandidate found) {
        double phase = frame.unwindowed().phase(found.index());
        Set<PeakFlag> flags = Set.of();
        if (found.evidence() instanceof Evidence.FourBins bins) {
            phase += (bins.phaseJumpRad() + centrePhasePerBin()) * (found.bin() - found.index());
            flags = bins.score() > 0.5 ? flags : Set.of(PeakFlag.RESONANCE);
        }
        return frame.peak(Method.PMI, found.bin(), found.amplitude(), phase, flags, found.evidence());
    }

    /**
     * Returns the raw spectrum with each leaked pair replaced by its peak, and the two outer bins shifted by the peak's
     * distance from the pair's middle.
     */
    public static List<SpectralPoint> interpolatedSpectrum(Spectrum raw, List<Peak> peaks) {
        List<SpectralPoint> points = new ArrayList<>();
        int next = 0;
        for (Peak peak : peaks) {
            if (peak.evidence() instanceof Evidence.FourBins bins
                    && !peak.flags().contains(PeakFlag.RESONANCE)) {
                int b = bins.index();
                double shiftHz = (peak.bin() - b - 0.5) * raw.binWidthHz();
                for (; next < b; next++) {
                    points.add(moved(raw.point(next), next == b - 1 ? shiftHz : 0));
                }
                points.add(new SpectralPoint(peak.frequencyHz(), peak.amplitude(), peak.phaseRad()));
                next = b + 2;
                if (next < raw.size() && !startsPair(peaks, next)) {
                    points.add(moved(raw.point(next++), shiftHz));
                }
            }
        }
        for (; next < raw.size(); next++) {
            points.add(raw.point(next));
        }
        return Collections.unmodifiableList(points);
    }

    private static boolean startsPair(List<Peak> peaks, int bin) {
        return peaks.stream()
                .anyMatch(peak -> peak.evidence() instanceof Evidence.FourBins bins && bins.index() == bin);
    }

    private static SpectralPoint moved(SpectralPoint point, double shiftHz) {
        return new SpectralPoint(point.frequencyHz() + shiftHz, point.amplitude(), point.phaseRad());
    }
}
