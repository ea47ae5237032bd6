package dev.interbin.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "443.19997, 0.0096, 443.20 ±0.01",
        "443.19997, 0.00014, 443.2000 ±0.0001",
        "446.2, 12, 446 ±10",
        "1000, 1e-8, 1000.0000 ±<0.0001"
    })
    void valueAndDeviationEndOnTheSameDecimal(double value, double deviation, String expected) {
        assertThat(Digits.withDeviation(value, deviation, 4)).isEqualTo(expected);
    }
}
