package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.timeline.TimelinePane;
import dev.interbin.engine.meter.Distortion;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.meter.Measurement;
import dev.interbin.engine.meter.Signal;
import dev.interbin.engine.meter.Weighting;
import dev.interbin.plot.Box;
import dev.interbin.plot.Grid;
import dev.interbin.plot.Theme;
import dev.interbin.plot.meter.MeterAxes;
import dev.interbin.plot.meter.MeterFigure;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.synthesis.Voice;
import dev.interbin.synthesis.Waveform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

class MeterViewTest extends WindowFixture {
    @Override
    void prepare(Settings settings) {
        settings.view.set("Meter");
        settings.showsPanel.set(Optional.of(true));
    }

    private MeterSnapshot sheet() {
        return bench.model(Meter.class).comparison.snapshot().get();
    }

    private List<String[]> export(String button) throws IOException {
        answer = folder.resolve(button + ".csv");
        clickOn("#export").clickOn("#" + button);
        return saved().lines().map(line -> line.split(",", -1)).toList();
    }

    @Test
    void measuresAFileAndExportsTheSameFigures() throws IOException {
        openTones();
        awaitText("#figures", "−6.00", "Hz|443.00", "THD|dB|−20.0|10 %");
        List<String[]> rows = export("figures-as-csv");
        assertThat(rows.get(0)[3]).isEqualTo("thd_db");
        assertThat(rows.get(1)[3]).isEqualTo("-20.00");
    }

    @Test
    void aClickOnAPeakMeasuresThatToneAndWeightedFiguresSaySo() throws IOException {
        openTones();
        awaitText("#figures", "Hz|443.00");
        Node plot = lookup("#average-spectrum").query();
        clickOn(ask(() -> {
            Box box = new Box(
                    0,
                    0,
                    plot.getLayoutBounds().getWidth(),
                    plot.getLayoutBounds().getHeight());
            Grid grid = new MeterFigure(
                            sheet(),
                            MeterAxes.frequency(sheet()),
                            MeterAxes.level(sheet()),
                            Optional.empty(),
                            false,
                            Theme.DARK)
                    .grid(box);
            return plot.localToScreen(grid.x(1329) + 3, grid.y(-40));
        }));
        awaitText("#figures", "Hz|1329.00", "−26.00");
        clickOn("#a-weighting").clickOn("#find-the-tone");
        awaitText("#figures", "Hz|443.00", "THD (A)", "SNR (A)");
    }

    @Test
    void theChannelsOfAMixStandSideBySide() throws IOException {
        sound.channels = 2;
        clickOn("#microphone");
        awaitText("#figures", "channels differ");
        await(() -> sheet().channels().size() == 2);
        assertThat(export("figures-as-csv").stream()
                        .skip(2)
                        .map(row -> row[0] + " " + Math.round(100 * Double.parseDouble(row[1]))))
                .containsExactly("1 44025", "2 88050");
        assertThat(textOf("#all-figures")).contains("Mix", "Ch. 2");
    }

    @Test
    void theTimelineMarksTheMeasuredStretchAlsoInAPictureOfAnotherSize() throws IOException {
        openTones();
        interact(() -> bench.selection.setRange(Optional.of(new Span(1, 3))));
        await(() -> sheet().result()
                .filter(result -> result.levels().seconds() == 2)
                .isPresent());
        TimelinePane timeline = lookup("#timeline").query();
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        PictureFormat.SVG.write(ask(timeline::picture).orElseThrow(), (int) (Grid.LEFT + 400 + Grid.RIGHT), 60, 1, svg);
        // The range and the measured stretch both lie from a quarter to three quarters of the 400 pixels.
        assertThat(Pattern.compile("<rect x=\"" + (int) (Grid.LEFT + 100) + "\" y=\"4\" width=\"200\"")
                        .matcher(svg.toString())
                        .results())
                .hasSize(2);
    }

    @Test
    void theFiguresAreExportedAsJsonWithTheirSettings() throws IOException {
        openTones();
        awaitText("#figures", "Hz|443.00");
        answer = folder.resolve("figures.json");
        clickOn("#export").clickOn("#figures-as-csv");
        assertThat(saved()).contains("\"max-hz\":20000.0", "\"thd_db\":-20.00,", "\"imd_db\":null");
    }

    @Test
    void levelIsThatOfTheTimeShown() throws IOException {
        openTones();
        interact(() -> {
            bench.selection.moveTo(0.2);
        });
        // After 0.2 s the fast level has risen to 1 − exp(−0.2 / 0.125) of −5.96 dBFS.
        awaitText("#figures", "LZF|dBFS|−6.9");
    }

    @Test
    void pinnedSpectraKeepTheirNamesAndSubtract() throws IOException {
        interact(() -> {
            bench.model(Meter.class).settings.perOctave.set(1);
            bench.tones.voices.setAll(Voice.noise(-30).withShape(Waveform.PINK));
        });
        await(() -> sheet().current().isPresent());
        clickOn("#pin");
        enter("#pin-name", "=before");
        interact(() -> bench.tones.voices.setAll(Voice.noise(-24).withShape(Waveform.PINK)));
        clickOn("#difference");
        await(() -> sheet().difference().isPresent());
        assertThat(export("difference-as-csv").stream().skip(1).map(row -> row[1]))
                .hasSize(10)
                .containsOnly("6.0000");
        assertThat(export("bands-as-csv").stream().map(row -> row[4]).distinct())
                .containsExactly("name", "Now", "'=before");
    }

    @Test
    void anInputIsCalibratedFromItsToneAndRemembersThat() {
        clickOn("#microphone");
        awaitText("#figures", "−6.02", "Hz|440.25");
        clickOn("#calibrate").clickOn("#set");
        awaitText("#figures", "dB SPL|94.00");
        assertThat(ask(() -> bench.model(Meter.class)
                        .settings
                        .calibrations
                        .get("Microphone / mix")
                        .offsetDb()))
                .isCloseTo(100.02, within(0.01));
        interact(() -> bench.settings.view.set("Spectrum"));
        awaitText("#details", "Level, dB SPL", "94.00");
        interact(() -> bench.settings.view.set("Meter"));
        interact(bench.tones::show);
        awaitText("#figures", "dBFS|−12.00");
    }

    @Test
    void sendsATestSignalWhileLiveAndKeepsTheFiguresWhenFrozen() {
        clickOn("#microphone");
        awaitText("#figures", "Hz|440.25");
        clickOn("#send");
        ComboBox<?> signal = lookup("#test-signal").query();
        interact(() -> signal.getSelectionModel().select(2));
        FakeSound.await(() -> sound.played.size() > 200_000);
        interact(bench.transport::pause);
        FakeSound.await(() -> sound.openLines.get() == 0);
        assertThat(textOf("#figures")).contains("Hz|440.25");

        byte[] bytes = sound.played.toByteArray();
        double[] left = IntStream.range(2000, bytes.length / 6)
                .mapToDouble(n ->
                        (bytes[6 * n + 2] << 16 | (bytes[6 * n + 1] & 255) << 8 | bytes[6 * n] & 255) / 0x1p23)
                .toArray();
        double rateHz = ask(
                () -> bench.sources.current().get().orElseThrow().recording().sampleRateHz());
        Measurement sent = Distortion.measure(Signal.of(left), rateHz, FrequencyBand.ALL, Weighting.Z);
        assertThat(sent.tones().get(0).frequencyHz()).isCloseTo(997, within(1e-6));
        assertThat(sent.tones().get(0).levelDbfs()).isCloseTo(-20, within(1e-3));
        assertThat(sent.noise().orElseThrow().dbfs()).isCloseTo(-10 * Math.log10(0x1p47), within(0.2));
    }
}
