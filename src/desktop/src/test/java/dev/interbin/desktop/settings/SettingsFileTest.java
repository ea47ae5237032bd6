package dev.interbin.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.desktop.meter.MeterSettings;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.Method;
import dev.interbin.engine.PhaseInterpolation;
import dev.interbin.engine.Window;
import dev.interbin.engine.meter.Calibration;
import dev.interbin.engine.meter.FrequencyBand;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    private final Settings settings = new Settings();
    private final MeterSettings meter = new MeterSettings(settings.registry);

    @Test
    void calibrationsAndTheMetersChoicesComeBack() throws IOException {
        Calibration volts = new Calibration(Calibration.Unit.DBV, 6.25);
        meter.calibrations.put("USB = ü: [hw:1] / 2", volts);
        meter.band.set(Optional.of(FrequencyBand.ALL));
        meter.perOctave.set(12);
        SettingsFile file = new SettingsFile(folder.resolve("s"), settings);
        file.save(file.snapshot());
        Settings later = new Settings();
        MeterSettings laterMeter = new MeterSettings(later.registry);
        new SettingsFile(folder.resolve("s"), later).load();
        assertThat(laterMeter.calibrations).isEqualTo(Map.of("USB = ü: [hw:1] / 2", volts));
        assertThat(laterMeter.band.get()).contains(FrequencyBand.ALL);
        assertThat(laterMeter.perOctave.get()).isEqualTo(12);
    }

    /** The first format, which every later version has to read whole. */
    @Test
    void readsFormatOneAndWritesItBackWithUnknownEntries() throws IOException {
        Path path = Files.writeString(folder.resolve("s"), """
                format=1
                a4=442.0
                csv-style=semicolon
                device=USB ü
                frame=1000
                later-feature=kept
                max-peaks=7
                methods=bin,fit
                noise-margin=-Infinity
                pad=3
                panel.peaks=true
                panel.tuner=false
                phase=complex
                rate=96000
                recent.1=take.wav
                show.log-frequency=false
                show.spectrogram=true
                theme=light
                threshold=-90.0
                width=1100.0
                window=flat-top
                """);
        SettingsFile file = new SettingsFile(path, settings);
        file.load();
        assertThat(settings.analysis.get())
                .isEqualTo(AnalysisSettings.defaults()
                        .withFrameLength(1000)
                        .withMaxPeaks(7)
                        .withMethods(Method.BIN, Method.FIT)
                        .withNoiseMarginDb(Double.NEGATIVE_INFINITY)
                        .withPadding(3)
                        .withPhaseInterpolation(PhaseInterpolation.COMPLEX)
                        .withThresholdDbfs(-90)
                        .withWindow(Window.FLAT_TOP));
        assertThat(settings.style.get())
                .isEqualTo(PlotStyle.defaults(Theme.LIGHT, new Tuning(442)).with(PlotOption.LOG_FREQUENCY, false));
        assertThat(settings.autoFrame.get()).isFalse();
        assertThat(settings.showsPanel.get()).contains(true);
        List<String> before = Files.readAllLines(path);
        file.save(file.snapshot());
        assertThat(Files.readAllLines(path)).containsAll(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=1\npad=4\nframe=huge", "pad=4\n\u0000\u0001rubbish", "format=1\npad=4\nx=\\u12"})
    void damagedFileKeepsItsGoodEntriesAndIsCopiedAside(String text) throws IOException {
        SettingsFile file = new SettingsFile(Files.writeString(folder.resolve("s"), text), settings);
        assertThatThrownBy(file::load).hasMessageContaining("damaged").hasMessageContaining("kept as");
        file.save(file.snapshot());
        assertThat(settings.analysis.get().padding()).isEqualTo(4);
        assertThat(folder.toFile().listFiles())
                .anySatisfy(copy -> assertThat(copy).hasContent(text));
        new SettingsFile(folder.resolve("s"), new Settings()).load();
    }

    @Test
    void newUserGetsAutoAndKeepsIt() throws IOException {
        SettingsFile file = new SettingsFile(folder.resolve("s"), settings);
        file.load();
        file.save(file.snapshot());
        Settings later = new Settings();
        new SettingsFile(folder.resolve("s"), later).load();
        assertThat(later.autoFrame.get()).isTrue();
    }

    @Test
    void fileSavedInACodePageIsReportedAndKept() throws IOException {
        Path path =
                Files.writeString(folder.resolve("s"), "format=1\npad=4\ndevice=Büro\n", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(new SettingsFile(path, settings)::load)
                .hasMessageContaining("UTF-8")
                .hasMessageContaining("kept as");
        assertThat(settings.analysis.get().padding()).isEqualTo(4);
    }

    @Test
    void theOldDefaultBandIsTheAutomaticOneAndAChosenOneStaysChosen() throws IOException {
        Path path = Files.writeString(folder.resolve("band.properties"), "format=1\nmeter.band=20.0 20000.0\n");
        SettingsFile file = new SettingsFile(path, settings);
        file.load();
        assertThat(meter.band.get()).isEmpty();
        meter.band.set(Optional.of(FrequencyBand.AUDIO));
        settings.outputBits.set(Optional.of(16));
        file.save(file.snapshot());
        Settings later = new Settings();
        MeterSettings laterMeter = new MeterSettings(later.registry);
        new SettingsFile(path, later).load();
        assertThat(laterMeter.band.get()).contains(FrequencyBand.AUDIO);
        assertThat(later.outputBits.get()).hasValue(16);
    }

    @Test
    void everyStoredSettingAsksForASaveWhenItChanges() {
        AtomicInteger saves = new AtomicInteger();
        settings.registry.onChange(saves::incrementAndGet);
        settings.spectrogramLevels.set(Axis.linear(-90, -10));
        settings.outputBits.set(Optional.of(16));
        settings.theme.set(Theme.LIGHT);
        settings.profiles.put("mine", "");
        assertThat(saves).hasValue(4);
    }

    @Test
    void twoWindowsKeepEachOthersEntries() throws IOException {
        Path path = Files.writeString(
                folder.resolve("s"), "format=1\nprofile.old=pad\\=2\nprofile.kept=pad\\=3\nrecent.1=/old.wav\n");
        SettingsFile first = new SettingsFile(path, settings);
        Settings other = new Settings();
        new MeterSettings(other.registry);
        SettingsFile second = new SettingsFile(path, other);
        first.load();
        second.load();
        settings.profiles.put("new", "pad=4");
        settings.profiles.remove("old");
        settings.a4Hz.set(442.0);
        settings.remember(folder.resolve("first.wav"));
        meter.calibrations.put("mic", new Calibration(Calibration.Unit.DBV, 6));
        first.save(first.snapshot());
        other.theme.set(Theme.LIGHT);
        other.remember(folder.resolve("second.wav"));
        second.save(second.snapshot());
        Settings later = new Settings();
        MeterSettings laterMeter = new MeterSettings(later.registry);
        new SettingsFile(path, later).load();
        assertThat(later.profiles).containsOnlyKeys("kept", "new");
        assertThat(laterMeter.calibrations).containsOnlyKeys("mic");
        assertThat(later.a4Hz.get()).isEqualTo(442);
        assertThat(later.theme.get()).isEqualTo(Theme.LIGHT);
        assertThat(later.recentFiles())
                .map(file -> file.getFileName().toString())
                .containsExactly("second.wav", "first.wav", "old.wav");
    }
}
