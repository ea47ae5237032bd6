package dev.interbin.engine.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
