package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Builds controls the same way everywhere: each has a name for screen readers and tests, and a tooltip. Texts are given in English, and translated here. */
public final class Ui {
    private static final double GAP = 6;

    private Ui() {}

    public static <T extends Control> T named(T control, String name, String tip) {
        identify(control, name, tip);
        if (control instanceof Labeled labeled) {
            labeled.setText(tr(labeled.getText()));
        }
        Tooltip tooltip = new Tooltip(tr(tip));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDuration(javafx.util.Duration.seconds(20));
        control.setTooltip(tooltip);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    public static void identify(Node node, String name, String help) {
        node.setId(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", ""));
        node.setAccessibleText(tr(name));
        node.setAccessibleHelp(tr(help));
    }

    public static Button button(String name, Feather icon, String tip, Runnable action) {
        Button button = named(new Button(name, new FontIcon(icon)), name, tip);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(String name, Feather icon, String tip, Runnable action) {
        Button button = button(name, icon, tip, action);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return button;
    }

    /** Returns an icon button with no border, for removing or dismissing what it stands beside. */
    public static Button closeButton(String name, String tip, Runnable action) {
        Button button = iconButton(name, Feather.X, tip, action);
        button.getStyleClass().add(Styles.FLAT);
        return button;
    }

    public static ToggleButton toggle(String name, String tip) {
        return named(new ToggleButton(name), name, tip);
    }

    /** Returns a constant's name as a word: "Sine" for SINE. */
    public static String word(Enum<?> value) {
        return value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT);
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(tr(text));
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Returns a caption for a control; an underscore marks its Alt key. */
    public static Label caption(String text, Node control) {
        Label label = label(text, "muted");
        label.setLabelFor(control);
        label.setMnemonicParsing(true);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(GAP, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Runs an update whenever one of the values changes. */
    public static void onChange(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, before, now) -> update.run());
        }
    }

    /** Runs an update now, and whenever one of the values changes. */
    public static void nowAndOnChange(Runnable update, ObservableValue<?>... values) {
        onChange(update, values);
        update.run();
    }

    /** Runs an update like {@link #nowAndOnChange}, but only while a node is in the window, and again when it comes back. */
    public static void nowAndOnChangeWhileShown(Node node, Runnable update, ObservableValue<?>... values) {
        Runnable guarded = () -> {
            if (node.getScene() != null) {
                update.run();
            }
        };
        node.sceneProperty().addListener((property, before, now) -> guarded.run());
        nowAndOnChange(guarded, values);
    }

    /** Returns an overlay for a plot, such as a cursor line. The caller positions it, and it ignores the mouse. */
    public static Region overlay(String style) {
        Region overlay = new Region();
        overlay.getStyleClass().add(style);
        overlay.setManaged(false);
        overlay.setMouseTransparent(true);
        return overlay;
    }

    public static ToggleButton toggle(String name, String tip, Property<Boolean> setting) {
        ToggleButton toggle = toggle(name, tip);
        toggle.selectedProperty().bindBidirectional(setting);
        return toggle;
    }

    public static CheckBox checkBox(String text, String name, String tip, Property<Boolean> setting) {
        CheckBox box = named(new CheckBox(text), name, tip);
        box.selectedProperty().bindBidirectional(setting);
        return box;
    }

    /** Returns a drop-down list for a setting. If {@code values} is observable, the list follows it. */
    public static <T> ComboBox<T> choice(
            String name, String tip, List<T> values, Function<T, String> text, Property<T> setting) {
        ComboBox<T> box = named(
                new ComboBox<>(
                        values instanceof ObservableList<T> live ? live : FXCollections.observableArrayList(values)),
                name,
                tip);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : tr(text.apply(value));
            }

            @Override
            public T fromString(String typed) {
                return setting.getValue();
            }
        });
        box.setVisibleRowCount(18);
        nowAndOnChange(() -> box.setValue(setting.getValue()), setting);
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && !now.equals(setting.getValue())) {
                setting.setValue(now);
            }
        });
        return box;
    }

    /** Gives a drop-down list a fixed width, because measuring every entry would slow down start-up. */
    public static <T> ComboBox<T> sized(ComboBox<T> box, int width) {
        box.getProperties().put("comboBoxRowsToMeasureWidth", 1);
        box.setPrefWidth(width);
        return box;
    }

    /** Returns the values as optionals, after an empty one that stands for "none" or "automatic". */
    public static <T> List<Optional<T>> orNone(List<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .toList();
    }

    /** Returns a row of buttons for a setting, with the button of its current value pressed. */
    public static <T> SegmentedButton buttonGroup(
            List<T> values, Function<T, ToggleButton> button, Property<T> setting) {
        return buttonGroup(values, button, setting, value -> value.equals(setting.getValue()), setting::setValue);
    }

    /** Returns such a row for a choice that may take effect later or fail, as choosing the microphone can. */
    public static <T> SegmentedButton buttonGroup(
            List<T> values,
            Function<T, ToggleButton> button,
            ObservableValue<?> source,
            Predicate<T> isCurrent,
            Consumer<T> choose) {
        SegmentedButton group = new SegmentedButton();
        group.setToggleGroup(null);
        Runnable refresh = () -> IntStream.range(0, values.size())
                .forEach(i -> group.getButtons().get(i).setSelected(isCurrent.test(values.get(i))));
        for (T value : values) {
            ToggleButton segment = button.apply(value);
            segment.setOnAction(event -> {
                choose.accept(value);
                refresh.run();
            });
            group.getButtons().add(segment);
        }
        group.setMinWidth(Region.USE_PREF_SIZE);
        group.setFocusTraversable(false);
        nowAndOnChange(refresh, source);
        return group;
    }

    /** Stacks nodes vertically. One of them takes all the spare height. */
    public static VBox column(Node growing, Node... all) {
        VBox column = new VBox(all);
        column.setMinSize(0, 0);
        VBox.setVgrow(growing, Priority.ALWAYS);
        return column;
    }

    /** Removes the separators that an empty field leaves in a readout such as "440 Hz  ·  A4". */
    public static String withoutEmptyFields(String readout) {
        return readout.replaceAll(" +· +(?=·|$)", "  ").stripTrailing();
    }
}
