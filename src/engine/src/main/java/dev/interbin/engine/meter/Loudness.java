package dev.interbin.engine.meter;

/**
 * Loudness to ITU-R BS.1770 and EBU R 128. A figure is NaN if the sound is too short or too quiet for it.
 *
 * @param integratedLufs the gated mean, which needs 0.4 s above −70 LUFS
 * @param rangeLu the loudness range of EBU Tech 3342, which needs 3 s
 * @param momentaryLufs that of the last 0.4 s
 * @param shortTermLufs that of the last 3 s
 * @param momentaryMaxLufs the highest momentary loudness
 * @param shortTermMaxLufs the highest short-term loudness
 */
public record Loudness(
        double integratedLufs,
        double rangeLu,
        double momentaryLufs,
        double shortTermLufs,
        double momentaryMaxLufs,
        double shortTermMaxLufs) {}
