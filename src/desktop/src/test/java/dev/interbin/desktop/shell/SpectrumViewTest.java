package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interbin.audio.SampleArray;
import dev.interbin.audio.Sounds;
import dev.interbin.audio.device.FakeSound;
import dev.interbin.desktop.settings.Profile;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.spectrum.PeakTable;
import dev.interbin.desktop.spectrum.PeakText;
import dev.interbin.desktop.spectrum.SpectrumPane;
import dev.interbin.engine.Window;
import dev.interbin.engine.music.Tuning;
import dev.interbin.plot.Axis;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Theme;
import dev.interbin.plot.picture.PictureFormat;
import dev.interbin.plot.spectrum.PeakRow;
import dev.interbin.synthesis.Voice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class SpectrumViewTest extends WindowFixture {
    @Test
    void firstViewFitsTheSoundAndHomeThenShowsEverything() throws IOException {
        openTones();
        Axis first = bench.navigation.viewport().get().frequency();
        assertThat(new double[] {first.min(), first.max()})
                .containsExactly(new double[] {443 / 2.0, 4 * 1329}, within(1.0));
        assertThat(textOf("#frame-duration")).startsWith("92.9 ms");
        type(KeyCode.HOME);
        assertThat(bench.navigation.viewport().get().frequency().max()).isCloseTo(22_050, within(1e-6));
    }

    @Test
    void whileSoundRunsAllFiguresAreOfOneFrame() throws IOException {
        interact(() -> bench.settings.setFrameLength(512));
        open("sweep.wav", Sounds.of(8, t -> 0.5 * Math.cos(2 * Math.PI * (400 + 20 * t) * t)));
        await(() -> roundedHz().size() == 1);
        clickOn("#play");
        Set<Long> seen = new HashSet<>();
        await(() -> {
            PeakRow row =
                    ((PeakTable) stage.getScene().lookup("#peaks")).getItems().get(0);
            Function<String, List<String>> texts =
                    query -> stage.getScene().getRoot().lookupAll(query + " .label").stream()
                            .map(label -> ((Label) label).getText())
                            .toList();
            assertThat(texts.apply("#details"))
                    .contains(PeakText.brief(row, row.best()).split(" ", -1));
            assertThat(((SpectrumPane) stage.getScene().lookup("#spectrum"))
                            .figure()
                            .orElseThrow()
                            .labelFrame()
                            .rows())
                    .containsExactly(row);
            seen.add(Math.round(row.best().frequencyHz()));
            return seen.size() > 4;
        });
    }

    @Test
    void arrowsSelectPeaksAfterABoxWasUsed() throws IOException {
        openTones();
        clickOn("#window").clickOn("Blackman");
        await(() -> bench.frame.view().orElseThrow().analysis().settings().window() == Window.BLACKMAN);
        type(KeyCode.DOWN, 2);
        assertThat(bench.settings.analysis.get().window()).isEqualTo(Window.BLACKMAN);
        assertThat(bench.navigation.selected().get().orElseThrow().best().frequencyHz())
                .isCloseTo(1329, within(0.1));
    }

    @Test
    void focusMarkStandsOutInTheLightTheme() throws IOException {
        openTones();
        interact(() -> bench.settings.theme.set(Theme.LIGHT));
        for (int i = 0; i < 12; i++) {
            type(KeyCode.TAB);
            if (ask(() -> stage.getScene().getFocusOwner()) instanceof ButtonBase button) {
                assertThat(ask(() ->
                                ((Color) button.getBorder().getStrokes().get(0).getTopStroke()).getBrightness()))
                        .isLessThan(0.3);
            }
        }
    }

    @Test
    void withNoMethodOnItSaysSo() throws IOException {
        openTones();
        clickOn("#qifft").clickOn("#pmi").clickOn("#fit");
        await(() -> roundedHz().isEmpty());
        assertThat(textOf("#peaks")).contains("No method is on").doesNotContain("noise");
        assertThat(textOf("#details")).contains("No method is on");
    }

    @Test
    void readoutGivesTheTraceAtAnyHeight() throws IOException {
        openTones();
        type(KeyCode.ENTER);
        for (double height : new double[] {-15, -45}) {
            moveTo(at(443, height));
            assertThat(textOf("#readout")).endsWith("−6.0 dBFS");
        }
    }

    @Test
    void panelRefersThePhaseToTheSameMomentAsThePlot() {
        clickOn("#generator");
        await(() -> roundedHz().equals(List.of(440L)));
        interact(() -> bench.tones.voices.setAll(Voice.sine(1000, -6).withPhaseRad(1)));
        interact(() -> bench.settings.shows(PlotOption.PHASE_AT_START).set(true));
        await(() -> roundedHz().equals(List.of(1000L))
                && bench.frame.view().orElseThrow().isPhaseAtStart());
        // The generator's first frame starts at time 0, where its phases are given.
        assertThat(textOf("#details")).contains("Phase at start", "|1.000|");
        assertThat(lookup(".table-cell.fit").<Labeled>queryAll())
                .anyMatch(cell -> String.valueOf(cell.getText()).startsWith("1000.0000 ±<0.0001"));
    }

    @Test
    void presetShowsItsPointAndTakesItsFrameWithIt() throws IOException {
        clickOn("#generator").clickOn("#presets").clickOn("On a bin and between bins");
        await(() -> bench.frame.length() == 512
                && bench.navigation.viewport().get().frequency().max() < 2200);
        assertThat(textOf("#messages")).contains("sits on a bin");
        clickOn("#true-tones");
        assertThat(bench.settings.shows(PlotOption.TRUE_TONES).get()).isFalse();
        openTones();
        await(() -> bench.sources.is(Source.Kind.FILE) && bench.frame.length() == 4096);
        assertThat(bench.messages.shown()).isEmpty();
    }

    @Test
    void noteNamesCanBeHidden() throws IOException {
        interact(() -> bench.settings.showsPanel.set(Optional.of(true)));
        openTones();
        awaitText("#details", "Strongest peak  ·  A4");
        interact(() -> bench.settings.shows(PlotOption.NOTES).set(false));
        awaitText("#details", "Strongest peak  ·  bin");
        assertThat(bench.settings.style.get().showsNotes(PlotOption.PIANO)).isFalse();
    }

    @Test
    void aDoubleClickZoomsToAPeakAndTheCloseUpExplainsBothMethods() throws IOException {
        openTones();
        doubleClickOn(at(1329, -26));
        SpectrumPane pane = lookup("#spectrum").query();
        await(() -> pane.figure().orElseThrow().isCloseUp());
        assertThat(ask(bench.navigation::selectedHz)).isCloseTo(1329, within(0.01));
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        PictureFormat.SVG.write(ask(pane::figure).orElseThrow(), 1400, 700, 1, svg);
        assertThat(svg.toString(StandardCharsets.UTF_8))
                .contains("quadratically interpolated FFT", "° from b to c", "at the frame’s start", "Sounding: A4");
    }

    @Test
    void spaceInANumberFieldPlaysAndTypesNothing() throws IOException {
        openTones();
        interact(() -> bench.settings.view.set("Tuner"));
        TextField a4 = lookup("#pitch-of-a4").query();
        interact(a4::requestFocus).type(KeyCode.SPACE);
        FakeSound.await(() -> sound.played.size() > 0);
        assertThat(ask(() -> a4.getText())).isEqualTo("440");
    }

    @Test
    void theHumProfilesFrameLastsAsLongAtAnyRate() {
        interact(() -> {
            Profile.SHIPPED.get(Profile.SHIPPED.size() - 1).applyTo(bench.settings);
            bench.sources.openComputed(new SampleArray("Mains", 400, new double[80_000]), () -> {});
        });
        await(() -> bench.settings.analysis.get().frameLength() == 512);
        // It is the same when the file is open already, and when the profile is chosen again.
        interact(() -> Profile.SHIPPED.get(Profile.SHIPPED.size() - 1).applyTo(bench.settings));
        assertThat(ask(() -> bench.settings.analysis.get().frameLength())).isEqualTo(512);
    }

    @Test
    void notesCanBeNamedDoReMi() {
        PlotStyle style = PlotStyle.defaults(Theme.DARK, Tuning.STANDARD).with(PlotOption.SOLFEGE, true);
        assertThat(List.of(
                        style.noteAt(261.63),
                        style.noteAt(415.3),
                        style.with(PlotOption.FLATS, true).noteAt(466.16)))
                .containsExactly("Do4 +0¢", "Sol#4 +0¢", "Sib4 +0¢");
    }
}
