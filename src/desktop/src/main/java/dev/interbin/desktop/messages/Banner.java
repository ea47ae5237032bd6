package dev.interbin.desktop.messages;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import java.util.Locale;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Slides messages in at the foot of the window, without blocking it. */
public final class Banner {
    private static final double BAR_HEIGHT = 40;

    private Banner() {}

    public static NotificationPane under(Region content, Messages messages) {
        NotificationPane pane = new NotificationPane(content);
        // The pane asks for its graphic's height without giving a width, but the wrapped text's height depends on it.
        VBox lines = new VBox() {
            @Override
            protected double computePrefHeight(double width) {
                return Math.max(BAR_HEIGHT, super.computePrefHeight(pane.getWidth()));
            }

            @Override
            protected double computeMinHeight(double width) {
                return BAR_HEIGHT;
            }
        };
        lines.setId("messages");
        lines.setAccessibleText(tr("Messages"));
        lines.prefWidthProperty().bind(pane.widthProperty());
        pane.setGraphic(lines);
        // Make room for the banner, which would otherwise cover the frequency axis.
        Ui.nowAndOnChange(
                () -> content.setPadding(
                        new Insets(0, 0, pane.isShowing() ? Math.max(BAR_HEIGHT, lines.getHeight()) : 0, 0)),
                pane.showingProperty(),
                lines.heightProperty());
        pane.setShowFromTop(false);
        pane.setCloseButtonVisible(false);
        pane.setFocusTraversable(false);
        Runnable fill = () -> {
            lines.getChildren()
                    .setAll(messages.shown().stream()
                            .map(message -> line(messages, message))
                            .toList());
            if (messages.shown().isEmpty()) {
                pane.hide();
            } else {
                pane.show();
            }
        };
        messages.shown().addListener((ListChangeListener<Messages.Message>) change -> fill.run());
        // It can slide in only once it has a skin.
        Ui.nowAndOnChange(fill, pane.skinProperty());
        return pane;
    }

    private static Node line(Messages messages, Messages.Message message) {
        HBox line = Ui.row(
                new FontIcon(
                        switch (message.kind()) {
                            case FAILURE -> Feather.ALERT_OCTAGON;
                            case NOTICE -> Feather.ALERT_TRIANGLE;
                            case TIP -> Feather.EYE;
                        }),
                Ui.paragraph(message.text()),
                Ui.spacer());
        line.getStyleClass().addAll("banner", message.kind().name().toLowerCase(Locale.ROOT));
        message.action()
                .ifPresent(action -> line.getChildren()
                        .add(Ui.button(action.name(), Feather.ARROW_RIGHT, action.name(), () -> {
                            messages.shown().remove(message);
                            action.onClick().run();
                        })));
        line.getChildren()
                .add(Ui.closeButton(
                        "Dismiss",
                        "Dismiss this message (Escape)",
                        () -> messages.shown().remove(message)));
        VBox.setVgrow(line, Priority.ALWAYS);
        return line;
    }
}
