package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.engine.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {
    @ParameterizedTest
    @CsvSource({
        "440,440,A4,A4,0",
        "440,261.6255653,C4,C4,0",
        "440,466.1637615,A#4,Bb4,0",
        "415,440,A#4,Bb4,1.27062",
        "440,443.7,A4,A4,14.49725",
        "440,8.1757989,C-1,C-1,0",
        "440,7.7169266,B-2,B-2,0"
    })
    void namesTheNearestNote(double a4, double hz, String sharp, String flat, double cents) {
        Note note = new Tuning(a4).nearestNote(hz);
        assertThat(note.name()).isEqualTo(sharp);
        assertThat(note.flatName()).isEqualTo(flat);
        assertThat(note.cents()).isCloseTo(cents, within(1e-3));
    }

    /** The cents of each note above C, as the usual tables give them . */
    @ParameterizedTest
    @CsvSource({
        "EQUAL,100 200 300 400 500 600 700 800 900 1000 1100",
        "JUST,111.7 203.9 315.6 386.3 498.0 590.2 702.0 813.7 884.4 1017.6 1088.3",
        "PYTHAGOREAN,90.2 203.9 294.1 407.8 498.0 611.7 702.0 792.2 905.9 996.1 1109.8",
        "MEANTONE,76.0 193.2 310.3 386.3 503.4 579.5 696.6 772.6 889.7 1006.8 1082.9",
        "WERCKMEISTER_III,90.2 192.2 294.1 390.2 498.0 588.3 696.1 792.2 888.3 996.1 1092.2",
        "VALLOTTI,94.1 196.1 298.0 392.2 502.0 592.2 698.0 796.1 894.1 1000.0 1090.2"
    })
    void temperamentHasItsIntervalsOnAnyTonicAndKeepsA4(Temperament temperament, String table) {
        String[] cents = table.split(" ", -1);
        for (int tonic : new int[] {0, 7}) {
            Tuning tuning = new Tuning(415, temperament, tonic, 0);
            assertThat(tuning.frequencyHz(69)).isCloseTo(415, within(1e-9));
            for (int step = 1; step < 12; step++) {
                double hz = tuning.frequencyHz(48 + tonic + step);
                assertThat(Units.cents(hz, tuning.frequencyHz(48 + tonic)))
                        .isCloseTo(Double.parseDouble(cents[step - 1]), within(0.06));
                assertThat(tuning.nearestNote(hz * Math.pow(2, -33 / 1200.0)).midi())
                        .isEqualTo(48 + tonic + step);
                assertThat(tuning.nearestNote(hz * Math.pow(2, 33 / 1200.0)).cents())
                        .isCloseTo(33, within(1e-6));
            }
        }
    }

    @Test
    void clarinetInBFlatWritesItsNotesAToneHigher() {
        Tuning clarinet = Tuning.STANDARD.withTransposition(2);
        assertThat(clarinet.nearestNote(466.1637615).name()).isEqualTo("C5");
        assertThat(clarinet.frequencyHz(72)).isCloseTo(466.1637615, within(1e-6));
    }
}
