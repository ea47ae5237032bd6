package dev.interbin.audio.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.Track;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SampleTablesTest {
    @TempDir
    Path folder;

    /** Twenty rows. The format gets the row's number, its time at 500 Hz in seconds and in milliseconds, and the value 2.5 − n/4. */
    private static String rows(Locale locale, String format) {
        return IntStream.range(0, 20)
                .mapToObj(n -> String.format(locale, format, n, n / 500.0, 2.0 * n, 2.5 - n / 4.0) + "\n")
                .collect(Collectors.joining());
    }

    private Recording open(String text, double... rateHz) throws IOException {
        return AudioFiles.open(
                Files.writeString(folder.resolve("capture.csv"), text),
                Track.DEFAULT,
                new SampleFormat(Arrays.stream(rateHz).findAny(), Optional.empty(), 1));
    }

    static Stream<String> captures() {
        return Stream.of(
                "time,volts\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f"),
                "Model,DS-1\r\nRecord Length,20\r\n\r\nTIME,CH1,\r\n" + rows(Locale.ROOT, "%2$.6e,%4$.4e,\r"),
                "Zeit (ms);Wert (V)\n" + rows(Locale.GERMAN, "%3$.1f;%4$.2f"),
                "\uFEFFt\tU\nms\tV\n" + rows(Locale.ROOT, "%3$.0f\t%4$.2f"),
                "timeMs,Volts\n" + rows(Locale.ROOT, "%3$.1f,%4$.2f"),
                "Date,today\ntime,volts\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f"),
                "x-axis,1\nsecond,Volt\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f"),
                "Sample,t (s),Volts\n" + rows(Locale.ROOT, "%1$d,%2$.3f,%4$.2f"),
                "Index,Elapsed [ms],Volts\n" + rows(Locale.ROOT, "%1$d,%3$.1f,%4$.2f"),
                rows(Locale.ROOT, "%1$d,%2$.3f,%4$.2f"),
                rows(Locale.ROOT, "  %2$.3f   %4$.2f"),
                "\"time_ms\",\"U\"\n" + rows(Locale.GERMAN, "\"%3$.0f\",\"%4$.2f\""));
    }

    @ParameterizedTest
    @MethodSource("captures")
    void readsTheRateAndEverySample(String text) throws IOException {
        AudioFiles.Handle handle;
        try (Recording read = open(text)) {
            handle = AudioFiles.handleTo(read);
        }
        try (handle) {
            assertThat(handle.recording().sampleRateHz()).isEqualTo(500);
            assertThat(handle.recording().channels()).isEqualTo(1);
            assertThat(Sounds.samples(handle.recording()))
                    .containsExactly(IntStream.range(0, 20)
                            .mapToDouble(n -> 2.5 - n / 4.0)
                            .toArray());
        }
    }

    @Test
    void asksForARateThatItCannotKnow() throws IOException {
        for (String text : List.of(
                rows(Locale.ROOT, "%4$.2f"),
                "n,a,b\n" + rows(Locale.ROOT, "%1$d,0,%4$.2f"),
                "Wert\n" + rows(Locale.GERMAN, "%4$.2f"))) {
            assertThatThrownBy(() -> open(text)).isInstanceOf(FormatNeeded.class);
            try (Recording read = open(text, 123.5)) {
                assertThat(read.sampleRateHz()).isEqualTo(123.5);
                assertThat(Sounds.samples(read)).hasSize(20).startsWith(2.5, 2.25);
            }
        }
    }

    @Test
    void refusesWhatItWouldHaveToGuessWithTheLine() {
        String good = "time,volts\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f");
        assertThatThrownBy(() -> open(good.replace("0.020,0.00\n", ""))).hasMessageContainingAll("line 12", "uneven");
        assertThatThrownBy(() -> open(good.replace("0.002,2.25", "0.002,oops")))
                .hasMessageContainingAll("line 3", "oops");
        assertThatThrownBy(() -> open(good + "0.040,1,2\n")).hasMessageContainingAll("line 22", "cells is 3");
        assertThatThrownBy(() -> open("volts,time\n" + rows(Locale.ROOT, "%4$.2f,%2$.3f"), 500))
                .hasMessageContaining("must be the first");
        assertThatThrownBy(() -> open("5,25\n3,75\n".repeat(10))).hasMessageContaining("decimal mark");
        assertThatThrownBy(() -> open("frequency_hz,amplitude\n" + rows(Locale.ROOT, "%3$.0f,%4$.2f")))
                .hasMessageContaining("not samples");
    }

    @Test
    void readsRawPcm() throws IOException {
        Path file = Files.write(folder.resolve("a.raw"), new byte[] {0, 0, 0x40, 0, 0, 0, (byte) 0xE0, 0});
        assertThatThrownBy(() -> AudioFiles.open(file)).isInstanceOf(FormatNeeded.class);
        try (Recording read = AudioFiles.open(
                file,
                Track.DEFAULT,
                new SampleFormat(OptionalDouble.of(1000), Optional.of(SampleFormat.Raw.S16BE), 2))) {
            assertThat(Sounds.samples(read)).containsExactly(0.5, -0.25);
        }
    }

    @Test
    void readsKnownUnitsOfTimeAndRefusesOthers() throws IOException {
        String rows = rows(Locale.ROOT, "%1$de-6,%4$.2f");
        try (Recording read = open("time (h),V\n" + rows)) {
            assertThat(read.sampleRateHz()).isCloseTo(1e6 / 3600, within(1e-6));
        }
        for (String heading : List.of("time (ticks)", "timeTicks", "time (10 ms)", "time_\uFFFDs", "distance (m)")) {
            assertThatThrownBy(() -> open(heading + ",V\n" + rows))
                    .hasMessageContainingAll("line 1", heading, "no known unit");
        }
    }

    @Test
    void aDamagedFirstRowDoesNotHideTheHeader() {
        String good = "Date,today\nTime (ms),U\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f");
        for (String row : List.of("NaN,2.50", ",2.50", "oops,2.50", "#REF!,2", "0.000", "0.000,2.50,7")) {
            assertThatThrownBy(() -> open(good.replace("0.000,2.50", row)), row).hasMessageContaining("line 3");
        }
    }

    @Test
    void columnsThatHoldNoSamplesAreRefused() {
        assertThatThrownBy(() -> open("time (s),freq (Hz),level (dB)\n" + rows(Locale.ROOT, "%2$.3f,440,%4$.2f")))
                .hasMessageContaining("not samples");
        assertThatThrownBy(() -> open("t (s),Sample,U\n" + rows(Locale.ROOT, "%2$.3f,%1$d,%4$.2f")))
                .hasMessageContainingAll("line 1", "'Sample'");
        assertThatThrownBy(() -> open("t,U,remark\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f,ok")))
                .hasMessageContainingAll("line 2", "'ok'");
        assertThatThrownBy(() -> open("t,U\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f V")))
                .hasMessageContainingAll("line 2", "'2.50 V'");
    }

    @Test
    void saysThatAChannelsUnitIsNotConverted() throws IOException {
        try (Recording read = open("time (s),CH1 (mV),T (V)\n" + rows(Locale.ROOT, "%2$.3f,%4$.2f,1"))) {
            assertThat(read.notices()).singleElement().asString().contains("1 mV peak reads 0 dBFS");
        }
    }
}
