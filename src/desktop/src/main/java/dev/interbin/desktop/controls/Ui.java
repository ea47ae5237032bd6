package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import dev.interbin.plot.Grid;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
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

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Runs an update now, and whenever one of the values changes. */
    public static void watch(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((property, before, now) -> update.run());
        }
        update.run();
    }

    /** Runs an update like {@link #watch}, but only while a node is in the window, and again when it comes back. */
    public static void watchWhileShown(Node node, Runnable update, ObservableValue<?>... values) {
        Runnable guarded = () -> {
            if (node.getScene() != null) {
                update.run();
            }
        };
        node.sceneProperty().addListener((property, before, now) -> guarded.run());
        watch(guarded, values);
    }

    /** Returns the mark that lies over a plot while it has the keyboard's focus. */
    public static Region focusRing() {
        Region ring = new Region();
        ring.getStyleClass().add("focus-ring");
        ring.setMouseTransparent(true);
        return ring;
    }

    /** Returns a mark over a plot, which its owner places and the mouse passes through. */
    public static Region mark(String style) {
        Region mark = new Region();
        mark.getStyleClass().add(style);
        mark.setManaged(false);
        mark.setMouseTransparent(true);
        return mark;
    }

    /** Stands a mark across a plot as a line at a value, or hides it if that is out of view or it is not wanted. */
    public static void placeLine(Region mark, Grid grid, double value, boolean wanted) {
        mark.setVisible(wanted && grid.xAxis().contains(value));
        if (mark.isVisible()) {
            mark.resizeRelocate(
                    Math.floor(grid.x(value)), grid.box().y(), 1, grid.box().height());
        }
    }

    /** Keeps a switch and the state behind it alike. */
    public static void link(
            BooleanProperty selected, ObservableValue<?> source, BooleanSupplier get, Consumer<Boolean> set) {
        watch(() -> selected.set(get.getAsBoolean()), source);
        selected.addListener((property, before, now) -> {
            if (now != get.getAsBoolean()) {
                set.accept(now);
            }
        });
    }

    public static <T> ComboBox<T> choice(
            String name,
            String tip,
            ObservableList<T> values,
            Function<T, String> text,
            ObservableValue<?> source,
            Supplier<T> get,
            Consumer<T> set) {
        ComboBox<T> box = named(new ComboBox<>(values), name, tip);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : tr(text.apply(value));
            }

            @Override
            public T fromString(String typed) {
                return get.get();
            }
        });
        box.setVisibleRowCount(18);
        watch(() -> box.setValue(get.get()), source);
        box.valueProperty().addListener((property, before, now) -> {
            if (now != null && !now.equals(get.get())) {
                set.accept(now);
            }
        });
        return box;
    }

    /** Gives a box a fixed width, since measuring every entry for it would slow the start. */
    public static <T> ComboBox<T> sized(ComboBox<T> box, int width) {
        box.getProperties().put("comboBoxRowsToMeasureWidth", 1);
        box.setPrefWidth(width);
        return box;
    }

    /** Returns buttons of which the one for the current value is down, whatever was clicked. */
    public static <T> SegmentedButton segments(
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
        watch(refresh, source);
        return group;
    }
}
