package dev.interbin.desktop.markers;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberForm;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.formats.TimeMarker;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a marker's name and times. */
public final class MarkerDialog {
    private final Markers markers;
    private final Dialogs dialogs;

    public MarkerDialog(Markers markers, Dialogs dialogs) {
        this.markers = markers;
        this.dialogs = dialogs;
    }

    public void add(TimeMarker suggested) {
        show("Add a marker", suggested, markers::add);
    }

    public void change(TimeMarker marker) {
        show(
                "Change the marker",
                marker,
                changed -> markers.replace(marker, changed),
                Ui.button("Delete", Feather.TRASH_2, "Delete this marker", () -> markers.delete(marker)));
    }

    private void show(String title, TimeMarker marker, Consumer<TimeMarker> done, Button... others) {
        TextField name = Ui.named(new TextField(marker.name()), "Marker name", "The text shown on the timeline");
        name.setTextFormatter(new TextFormatter<String>(
                change -> change.getControlNewText().length() <= TimeMarker.MAX_NAME_LENGTH ? change : null));
        name.setPrefWidth(260);
        Property<Double> from = new SimpleObjectProperty<>(marker.span().fromSeconds());
        Property<Double> to =
                new SimpleObjectProperty<>(marker.isRange() ? marker.span().toSeconds() : Double.NaN);
        NumberForm form = new NumberForm();
        form.addRow(0, Ui.caption("Name", name), name);
        GridPane.setColumnSpan(name, 2);
        form.number("Start", "s", "When it begins", toMillisecond(from)).limit(0, 1e9);
        form.number("End", "s", "When it ends", toMillisecond(to))
                .limit(0, 1e9)
                .allowEmpty()
                .setPromptText(tr("optional"));
        Button ok = Ui.button("OK", Feather.CHECK, "Keep it (Enter)", () -> {
            double end = to.getValue().isNaN() ? from.getValue() : to.getValue();
            done.accept(new TimeMarker(
                    name.getText(), new Span(Math.min(from.getValue(), end), Math.max(from.getValue(), end))));
        });
        ok.setDefaultButton(true);
        dialogs.showForm(
                title,
                form.withErrorLine(),
                Stream.concat(Stream.of(others), Stream.of(ok)).toArray(Button[]::new));
        name.requestFocus();
        name.selectAll();
    }

    /** Shows a time rounded, but keeps it exact unless another is typed. */
    private static Property<Double> toMillisecond(Property<Double> seconds) {
        return DerivedProperty.field(seconds, exact -> Math.rint(1000 * exact) / 1000, (old, typed) -> typed);
    }
}
