package dev.interbin.engine.fit;

/**
 * A steady sinusoid Re(a·e^(2πi·bin·t/N)), with t = 0 midway between the frame's first and last sample.
 *
 * @param bin its frequency
 * @param real the real part of a
 * @param imaginary the imaginary part of a
 */
record Tone(double bin, double real, double imaginary) {
    double amplitude() {
        return Math.sqrt(real * real + imaginary * imaginary);
    }
}
