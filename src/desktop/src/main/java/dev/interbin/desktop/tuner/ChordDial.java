package dev.interbin.desktop.tuner;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.engine.music.Interval;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.plot.Digits;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.pitch.IntervalNames;
import dev.interbin.plot.pitch.NeedleFigure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A chord's name, and a needle for each of its notes, with the highest at the top. */
final class ChordDial extends Dial {
    private static final int MIN_ROWS = 4;

    /** Of more notes than this, the loudest are shown. */
    private static final int MAX_ROWS = 8;

    private final ChordTuner tuner;
    private final Label chord = Ui.label("", "chord");
    private final Label remark = Ui.paragraph("", "remark");
    private final List<Label> names =
            Stream.generate(() -> Ui.label("", "row-name")).limit(MAX_ROWS).toList();
    private final List<Label> cents =
            Stream.generate(() -> Ui.label("", "row-cents")).limit(MAX_ROWS).toList();
    private final Pane labels = new Pane();
    private int rows = MIN_ROWS;

    ChordDial(Settings settings, ChordTuner tuner) {
        this(settings, tuner, new VBox());
    }

    private ChordDial(Settings settings, ChordTuner tuner, VBox left) {
        super(settings, left);
        this.tuner = tuner;
        left.setAlignment(Pos.CENTER);
        left.getChildren().addAll(chord, remark);
        Stream.concat(names.stream(), cents.stream()).forEach(label -> {
            label.setManaged(false);
            labels.getChildren().add(label);
        });
        setHgrow(needles, Priority.ALWAYS);
        getChildren().addAll(labels, needles);
        Ui.nowAndOnChangeWhileShown(this, this::fill, tuner.sounding(), settings.style);
        Ui.onChange(this::placeLabels, labels.layoutBoundsProperty());
    }

    @Override
    void setSize(double height) {
        super.setSize(height);
        labels.setMinWidth(Math.max(110, 0.66 * height));
    }

    private void fill() {
        PlotStyle style = settings.style.get();
        List<PlayedNote> all = tuner.sounding().getValue();
        List<PlayedNote> notes = all.stream()
                .sorted(Comparator.comparingDouble(note -> -note.levelDbfs()))
                .limit(MAX_ROWS)
                .sorted(Comparator.comparingDouble(note -> -note.frequencyHz()))
                .toList();
        String name = all.size() == 1
                ? style.name(style.tuning().nearestNote(all.get(0).frequencyHz()))
                : style.chordName(all.stream().map(PlayedNote::frequencyHz).toList())
                        .orElse("");
        chord.setText(name);
        chord.pseudoClassStateChanged(PseudoClass.getPseudoClass("long"), name.length() > 4);
        Ui.setShown(chord, !name.isEmpty());
        remark.setText(remark(all, !name.isEmpty()));
        for (int row = 0; row < MAX_ROWS; row++) {
            Optional<PlayedNote> note = row < notes.size() ? Optional.of(notes.get(row)) : Optional.empty();
            names.get(row)
                    .setText(note.map(each -> style.name(style.tuning().nearestNote(each.frequencyHz())))
                            .orElse(""));
            cents.get(row)
                    .setText(note.map(each -> NoteText.cents(each, style) + "¢").orElse(""));
        }
        if (rows != Math.max(MIN_ROWS, notes.size())) {
            rows = Math.max(MIN_ROWS, notes.size());
            placeLabels();
        }
        showNeedles(notes, rows);
    }

    private static String remark(List<PlayedNote> notes, boolean isNamed) {
        if (notes.size() == 2) {
            Interval interval =
                    Interval.between(notes.get(0).frequencyHz(), notes.get(1).frequencyHz());
            double deviation =
                    Math.hypot(notes.get(0).deviationCents(), notes.get(1).deviationCents());
            return IntervalNames.of(interval)
                    + (notes.stream().allMatch(note -> note.flags().isEmpty())
                            ? "\n" + tr("{0}¢ from pure", Digits.signed(interval.cents(), deviation < 1 ? 1 : 0))
                            : "");
        }
        return notes.isEmpty()
                ? tr("No note")
                : notes.size() == 1 ? tr("One note") : isNamed ? tr("Chord") : tr("No common chord");
    }

    /** Puts each note's name and cents beside its needle's row. */
    private void placeLabels() {
        double height = Math.max(0, labels.getHeight() - NeedleFigure.TOP - NeedleFigure.BELOW) / rows;
        double width = labels.getWidth();
        labels.setStyle("-fx-font-size: " + Math.round(Math.max(9, Math.min(0.72 * height, width / 6.6))) + "px;");
        for (int row = 0; row < MAX_ROWS; row++) {
            names.get(row).resizeRelocate(0, NeedleFigure.TOP + row * height, 0.42 * width, height);
            cents.get(row).resizeRelocate(0.42 * width, NeedleFigure.TOP + row * height, 0.58 * width, height);
        }
    }
}
