package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.analysis.FrameChoice;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrum.PeakAnalysis;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.spectrum.Comparisons;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrum.Viewport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class FileWindowTest extends WindowFixture {
    @Test
    void opensAFileAndShowsItsPeaksAndPitch() throws IOException {
        openTones();
        assertThat(stage.getTitle()).startsWith("tones.wav");
        assertThat(ask(this::roundedHz)).containsExactly(443L, 1329L);

        assertThat(bench.settings.recentFiles()).containsExactly(answer);
    }

    @Test
    void badFileGivesAMessageAndLeavesWhatWasOpen() throws IOException {
        openTones();
        answer = Files.writeString(folder.resolve("notes.wav"), "not sound");
        clickOn("#open");
        await(() -> !bench.messages.shown().isEmpty());
        assertThat(textOf("#messages")).contains("notes.wav: not an audio file");
        assertThat(stage.getTitle()).startsWith("tones.wav");
        assertThat(ask(this::roundedHz)).hasSize(2);
    }

    @Test
    void wheelBoxAndDoubleClickZoom() throws IOException {
        openTones();
        Axis whole = bench.navigation.viewport().get().frequency();
        drag(at(1000, -10), MouseButton.SECONDARY).dropTo(at(2000, -60));
        Viewport boxed = bench.navigation.viewport().get();
        assertThat(new double[] {boxed.frequency().min(), boxed.frequency().max()})
                .containsExactly(new double[] {1000, 2000}, within(20.0));
        assertThat(boxed.level().min()).isCloseTo(-60, within(1.0));
        // The headless platform turns the wheel the other way.
        moveTo(at(1329, -30)).scroll(20, VerticalDirection.DOWN);
        Axis wheeled = bench.navigation.viewport().get().frequency();
        assertThat(wheeled.span()).isLessThan(boxed.frequency().span());
        assertThat(wheeled.fraction(1329)).isCloseTo(boxed.frequency().fraction(1329), within(0.01));
        assertThat(textOf("#readout")).contains("132", "E6");
        doubleClickOn(at(1200, -30));
        assertThat(bench.navigation.viewport().get().frequency()).isEqualTo(whole);
    }

    @Test
    void plotTableAndKeysShareOneSelection() throws IOException {
        openTones();
        PeakTable table = lookup("#peaks").query();
        clickOn(at(1329, -26));
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        type(KeyCode.UP);
        assertThat(table.getSelectionModel().getSelectedIndex()).isZero();
        type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(bench.navigation.viewport().get().frequency().span()).isCloseTo(10 * 44_100 / 4096.0, within(0.01));
        assertThat(textOf("#details")).contains("Selected peak", "E6 +14¢", "−26.00");
        interact(() -> table.getSelectionModel().clearAndSelect(0));
        assertThat(bench.navigation.viewport().get().frequency().contains(443)).isTrue();
        push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString())).contains("\nA4\t11.76\t-6.000\t");
    }

    @Test
    void exportsARangeChosenOnTheTimelineForAEuropeanSpreadsheet() throws IOException {
        openTones();
        drag(atSeconds(1), MouseButton.SECONDARY).dropTo(atSeconds(2));
        answer = folder.resolve("range.csv");
        clickOn("#export").clickOn("#semicolons").clickOn("#choose-file");
        assertThat(saved().lines().skip(1).map(row -> Double.parseDouble(row.split(";")[1].replace(',', '.'))))
                .hasSizeGreaterThan(100)
                .allMatch(seconds -> seconds > 1 && seconds < 2);
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "JavaFX has no Alt mnemonics there")
    void exportsARangeByKeyboardAlone() throws IOException {
        openTones();
        clickOn(atSeconds(1)).write('[').type(KeyCode.RIGHT, 4).write(']');
        answer = folder.resolve("keys.csv");
        push(KeyCode.SHORTCUT, KeyCode.E).push(KeyCode.ALT, KeyCode.S).type(KeyCode.ENTER);
        assertThat(saved().lines().skip(1).map(row -> row.split(";")[0]).distinct())
                .containsExactly("21", "22", "23", "24");
    }

    @Test
    void cancelledExportLeavesTheOldFile() throws IOException {
        openTones();
        Path target = Files.writeString(folder.resolve("old.csv"), "old");
        interact(() -> bench.exports.table(
                target,
                new PeakAnalysis(
                        FrameChoice.exactly(bench.settings.analysis.get().withHopSamples(1)), Tuning.STANDARD),
                bench.selection.get().orElseThrow().whole()));
        await(() -> bench.exports.progress().get() < 1);
        clickOn("#cancel-export");
        FakeSound.await(() -> Arrays.stream(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp")));
        assertThat(target).hasContent("old");
        assertThat(textOf("#readout")).contains("Export cancelled");
    }

    @Test
    void timelineAndArrowsMoveTheFrame() throws IOException {
        openTones();
        clickOn(atSeconds(3)).type(KeyCode.RIGHT, 2);
        assertThat(ask(bench.selection::centreSeconds)).isCloseTo(3 + 4096 / 44_100.0, within(0.01));
    }

    @Test
    void savesThePlotsAsZoomedAndTheBins() throws IOException {
        openTones();
        interact(() -> bench.settings.shows(PlotOption.SPECTROGRAM).set(true));
        await(() -> bench.timeline.spectrogram().get().isPresent());
        type(KeyCode.ENTER);
        answer = folder.resolve("plot.svg");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        assertThat(saved()).contains("QIFFT  44", "<image").doesNotContain(">1329");
        answer = folder.resolve("bins.csv");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        assertThat(saved().lines()).hasSize(2050);
    }

    @Test
    void playsWithThePlotsFollowingAndSaysIfItCannot() throws IOException {
        openTones();
        clickOn(atSeconds(0.5)).write('[').type(KeyCode.SPACE);
        await(() -> bench.selection.centreSeconds() > 0.9);
        clickOn("#residual").type(KeyCode.SPACE);
        assertThat(bench.transport.isMoving()).isFalse();
        assertThat(sound.played.size()).isGreaterThan(4 * 15_000);
        sound.hasOutput = false;
        clickOn("#play");
        await(() -> !bench.messages.shown().isEmpty());
        assertThat(textOf("#messages")).contains("no output device");
    }

    @Test
    void theLegendSwitchesAverageHoldAndPin() throws IOException {
        openTones();
        clickOn("#average").clickOn("#hold").clickOn("#pin");
        await(() -> bench.model(Comparisons.class).traces().get().size() == 2
                && bench.model(Comparisons.class).pinned().get().size() == 1);
        type(KeyCode.F1);
        assertThat(textOf("#help-view")).contains("Zoom to a rectangle", "Turn the tape", "F4|Tuner");
    }

    @Test
    void optionsAdviseOnPaddingAndRefuseBadValues() throws IOException {
        openTones();
        clickOn("#options");
        assertThat(textOf("#padding-advice")).contains("pad ×6");
        // 0.01 cents of 443 Hz are 0.00024 bins, and by Abe and Smith's rule that takes a padding of 3.8.
        interact(() -> lookup("#unit-of-accuracy").<ComboBox<Boolean>>query().setValue(true));
        enter("#wanted-accuracy", "0.01");
        assertThat(textOf("#padding-advice")).contains("at 443 Hz, pad ×4");
        enter("#a4", "443");
        FakeSound.await(() -> textOf("#details").contains("A4 +0¢"));
        enter("#frame-length", "3");
        assertThat(textOf("#messages")).contains("from 16 to 1048576");
        assertThat(bench.settings.analysis.get().frameLength()).isEqualTo(4096);
    }

    @Test
    void frameLongerThanTheFileShowsTheTrueBinWidth() throws IOException {
        openTones();
        interact(() -> bench.settings.setFrameLength(200_000));
        await(() -> bench.frame.length() == 4 * 44_100);
        assertThat(lookup("#status").<StatusLine>query().getText()).contains("bin 0.25 Hz");
        assertThat(lookup("#frame").<ComboBox<Integer>>query().getItems()).contains(200_000);
        assertThat(textOf("#messages")).contains("shorter than a frame");
    }

    @Test
    void accuracyViewMeasuresAndExports() throws IOException {
        interact(() -> bench.settings.setFrameLength(256));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.A);
        Node export = lookup("#export-csv").query();
        await(() -> !export.isDisabled());
        answer = folder.resolve("accuracy.csv");
        clickOn(export);
        assertThat(saved()).contains("position,qifft,0.250", "noise,fit,,80");
    }

    @Test
    void everyControlHasANameAndATooltip() throws IOException {
        openTones();
        for (String source : List.of("#file", "#generator", "#microphone")) {
            clickOn(source);
            assertThat(lookup((Node node) -> node instanceof ButtonBase
                                    || node instanceof TextField
                                    || node instanceof ComboBox
                                    || node instanceof Slider)
                            .<Control>queryAll())
                    .filteredOn(control -> control.getStyleClass().stream().noneMatch("menu"::equals))
                    .hasSizeGreaterThan(15)
                    .allMatch(control -> control.getTooltip() != null && control.getAccessibleText() != null);
        }
    }

    @Test
    void autoFollowsTheRangeUntilALengthIsChosen() throws IOException {
        openTones();
        ComboBox<Integer> frame = lookup("#frame").query();
        interact(() -> frame.getSelectionModel().selectFirst());
        // Steady tones are the sharper the longer the frame, up to half of the sound.
        await(() -> bench.frame.length() >= 32_768);
        interact(() -> bench.selection.setRange(Optional.of(new Span(1, 1.5))));
        await(() -> bench.frame.length() == 8192);
        interact(() -> frame.setValue(8192));
        assertThat(bench.settings.autoFrame.get()).isFalse();
    }
}
