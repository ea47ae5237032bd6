package dev.interbin.desktop.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Typeface;
import dev.interbin.plot.spectrum.FrameView;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.stage.Stage;

/** Applies a theme to every window. The plots' colours are handed to the style sheet, so they are defined once. */
public final class Styling {
    private Styling() {}

    /** Call this before creating any control, so that JavaFX does not waste time loading its default theme. */
    public static void prepare(Theme theme) {
        useBase(theme);
        for (String weight : List.of("Regular", "Medium")) {
            try (InputStream file = Typeface.open(weight)) {
                Font.loadFont(file, Surface.FONT_SIZE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static void useBase(Theme theme) {
        String path = (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        // A relative path needs the thread's context class loader, which Java 2D clears on macOS.
        String base = Objects.requireNonNull(PrimerDark.class.getResource(path)).toExternalForm();
        if (!base.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base);
        }
    }

    public static void follow(Scene scene, ObservableValue<PlotStyle> style) {
        Ui.nowAndOnChange(() -> apply(scene, style.getValue().theme()), style);
    }

    static void apply(Scene scene, Theme theme) {
        StringBuilder colours = new StringBuilder(".root{");
        Map<String, Integer> roles = new TreeMap<>(Map.of(
                "bg-default",
                theme.background(),
                "bg-inset",
                theme.plot(),
                "fg-default",
                theme.text(),
                "fg-muted",
                theme.mutedText(),
                "border-muted",
                theme.grid()));
        FrameView.ORDER.forEach(method -> roles.put(method.id(), theme.of(method)));
        roles.forEach((role, colour) -> colours.append("-color-")
                .append(role)
                .append(":#")
                .append(HexFormat.of().toHexDigits(colour), 2, 8)
                .append(';'));
        List<String> sheets = List.of(
                "data:text/css;base64,"
                        + Base64.getEncoder()
                                .encodeToString(colours.append('}').toString().getBytes(StandardCharsets.UTF_8)),
                Objects.requireNonNull(Styling.class.getResource("interbin.css"))
                        .toExternalForm());
        if (!scene.getStylesheets().equals(sheets)) {
            useBase(theme);
            scene.getStylesheets().setAll(sheets);
            scene.setFill(
                    Color.web(HexFormat.of().toHexDigits(theme.background()).substring(2)));
        }
    }

    /** Some window managers open a window at 200×200 unless it is sized again once it shows. */
    public static void showSized(Stage stage) {
        stage.show();
        Platform.runLater(stage::sizeToScene);
    }
}
