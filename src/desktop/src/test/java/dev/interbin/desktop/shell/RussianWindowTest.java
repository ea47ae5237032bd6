package dev.interbin.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.meter.Meter;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.view.ViewDefinition;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import org.junit.jupiter.api.Test;

class RussianWindowTest extends WindowFixture {
    /** Three small Latin letters in a row are an English word, unless they are part of one of these. */
    private static final Pattern ENGLISH = Pattern.compile("[a-z]{3}");

    private static final String NAMES =
            "Ctrl|Shift|Enter|Escape|Home|Page|Down|Interbin|Audacity|Delete|Alt|English|Language|Java|Windows|Fmax|ppm|LCpeak|.*tones\\.wav";

    @Override
    Locale systemLanguage() {
        return Locale.forLanguageTag("ru-RU");
    }

    @Override
    void prepare(Settings settings) {
        settings.width.set(1024.0);
        settings.height.set(640.0);
        settings.showsPanel.set(Optional.of(true));
    }

    private static Stream<Node> visible(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(RussianWindowTest::visible)
                                : Stream.empty());
    }

    private static Stream<String> texts(MenuItem item) {
        return Stream.concat(
                Stream.ofNullable(item.getText()),
                item instanceof Menu menu
                        ? menu.getItems().stream().flatMap(RussianWindowTest::texts)
                        : Stream.empty());
    }

    private static Stream<String> texts(Node node) {
        return Stream.of(
                        Stream.ofNullable(node instanceof Labeled labeled ? labeled.getText() : null),
                        Stream.ofNullable(node instanceof Control control ? control.getTooltip() : null)
                                .map(Tooltip::getText),
                        node instanceof MenuBar bar
                                ? bar.getMenus().stream().flatMap(RussianWindowTest::texts)
                                : Stream.<String>empty())
                .flatMap(Function.identity());
    }

    /** A label that has too little room draws another text than it holds. */
    private static boolean isCut(Node node) {
        return node instanceof Labeled labeled
                && labeled.getChildrenUnmodifiable().stream()
                        .anyMatch(child -> child instanceof javafx.scene.text.Text drawn
                                && drawn.getText() != null
                                && drawn.getText().endsWith("...")
                                && drawn.isVisible());
    }

    private boolean sticksOut(Node node) {
        Bounds place = node.localToScene(node.getLayoutBounds());
        return (node instanceof ButtonBase && place.getMaxX() > stage.getScene().getWidth())
                || (node.getParent() instanceof Bar bar
                        && node.getBoundsInParent().getMaxX() > bar.getWidth() + 4);
    }

    private void checkEveryView() {
        for (String view : Views.ALL.stream().map(ViewDefinition::name).toList()) {
            if (view.equals("Meter")) {
                // Entered from another view, the Meter would choose its mode itself.
                interact(() -> bench.settings.view.set("Levels"));
            }
            interact(() -> bench.settings.view.set(view));
            await(() -> !view.equals("Meter")
                    || bench.model(Meter.class)
                            .comparison
                            .snapshot()
                            .get()
                            .result()
                            .isPresent());
            List<Node> nodes = ask(() -> {
                stage.getScene().getRoot().applyCss();
                IntStream.range(0, 3).forEach(pass -> stage.getScene().getRoot().layout());
                return visible(stage.getScene().getRoot()).toList();
            });
            assertThat(ask(() -> nodes.stream()
                            .flatMap(RussianWindowTest::texts)
                            .filter(text ->
                                    ENGLISH.matcher(text.replaceAll(NAMES, "")).find())
                            .toList()))
                    .as("English in " + view)
                    .isEmpty();
            assertThat(ask(() -> nodes.stream()
                            .filter(node -> node.isVisible() && (isCut(node) || sticksOut(node)))
                            .toList()))
                    .as("cut off in " + view)
                    .isEmpty();
        }
    }

    @Test
    void everyViewOfEverySourceIsRussianAndWholeInASmallWindow() throws IOException {
        openTones();
        checkEveryView();
        interact(bench.tones::show);
        checkEveryView();
        sound.channels = 2;
        interact(bench.sources::listen);
        await(bench.transport::isMoving);
        checkEveryView();
        interact(bench.transport::pause);
        checkEveryView();
    }

    @Test
    void errorsFromBelowTheWindowAreRussianToo() {
        interact(() -> bench.sources.open(folder.resolve("missing.wav")));
        awaitText("#messages", "нет такого файла");
    }
}
