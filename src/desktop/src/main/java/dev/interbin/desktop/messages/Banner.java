package dev.interbin.desktop.messages;

import atlantafx.base.theme.Styles;
import dev.interbin.desktop.controls.Ui;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows failures and notices across the window, without blocking it. */
public final class Banner extends VBox {
    public Banner(Messages messages) {
        setId("messages");
        Runnable fill = () -> getChildren()
                .setAll(messages.shown().stream()
                        .map(message -> line(messages, message))
                        .toList());
        messages.shown().addListener((ListChangeListener<Messages.Message>) change -> fill.run());
        fill.run();
    }

    private static Node line(Messages messages, Messages.Message message) {
        HBox line = Ui.row(
                new FontIcon(message.failure() ? Feather.ALERT_OCTAGON : Feather.ALERT_TRIANGLE),
                Ui.paragraph(message.text()),
                Ui.spring());
        line.getStyleClass().addAll("banner", message.failure() ? "failure" : "notice");
        message.retry()
                .ifPresent(retry -> line.getChildren().add(Ui.button("Retry", Feather.REFRESH_CW, "Try again", () -> {
                    messages.shown().remove(message);
                    retry.run();
                })));
        Button close = Ui.iconButton(
                "Dismiss",
                Feather.X,
                "Dismiss this message (Escape)",
                () -> messages.shown().remove(message));
        close.getStyleClass().add(Styles.FLAT);
        line.getChildren().add(close);
        return line;
    }
}
