package dev.interbin.engine;

import dev.interbin.engine.peaks.MainLobeShape;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The worst errors that QIFFT makes on one clean tone, over all positions between two bins. They follow from the
 * shape of the window's main lobe alone.
 *
 * @param frequencyBins the worst frequency error, in unpadded bins
 * @param levelDb the worst level error
 */
public record QifftBias(double frequencyBins, double levelDb) {
    /** Returns the bias under a window and a zero-padding factor. */
    public static QifftBias of(Window window, int padding) {
        MainLobeShape lobe = MainLobeShape.of(window, padding, AnalysisSettings.MAX_FRAME_LENGTH);
        return new QifftBias(lobe.worstBiasBins(), lobe.worstBiasDb());
    }

    /** Returns the worst frequency error under some settings, given the width of an unpadded bin. */
    public static double worstHz(AnalysisSettings settings, double binWidthHz) {
        return of(settings.window(), settings.padding()).frequencyBins() * binWidthHz;
    }

    /**
     * Returns the least padding that keeps the bias within {@code cents} for a tone at the unpadded bin {@code bin}.
     */
    public static OptionalInt paddingForCents(Window window, double cents, double bin) {
        return paddingFor(window, bin * (Math.pow(2, cents / 1200) - 1));
    }

    /** Returns the least padding that keeps the frequency bias within {@code frequencyBins}, if any up to 16 does. */
    public static OptionalInt paddingFor(Window window, double frequencyBins) {
        return IntStream.rangeClosed(1, AnalysisSettings.MAX_PADDING)
                .filter(padding -> of(window, padding).frequencyBins() <= frequencyBins)
                .findFirst();
    }
}
