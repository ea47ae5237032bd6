package dev.interbin.desktop.source;

import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.NumberForm;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for what a file of samples does not say: its rate and, for raw PCM, its encoding and channels. */
public final class FormatDialog {
    private FormatDialog() {}

    public static void show(Dialogs dialogs, FormatNeeded question, Consumer<SampleFormat> answer) {
        Property<Double> rateHz = new SimpleObjectProperty<>(Double.NaN);
        Property<Double> channels = new SimpleObjectProperty<>(1.0);
        Property<SampleFormat.Raw> raw = new SimpleObjectProperty<>(SampleFormat.Raw.S16LE);
        NumberForm form = new NumberForm();
        form.number("Sample rate", "Hz", "The samples in each second", rateHz).limit(1, Recording.MAX_RATE_HZ);
        if (question.isRaw()) {
            form.number("Channels", "", "How many channels are interleaved", channels)
                    .limit(1, Recording.MAX_CHANNELS)
                    .wholeNumbers();
            Node encoding = Ui.choice(
                    "Encoding",
                    "Signed, unsigned or float; the bits; little-endian or big-endian",
                    List.of(SampleFormat.Raw.values()),
                    SampleFormat.Raw::id,
                    raw);
            form.addRow(form.getRowCount(), Ui.caption("Encoding", encoding), encoding);
        }
        Label why = Ui.paragraph(Messages.describe(question));
        why.setPrefWidth(380);
        // There is no default rate, because a wrong one would give wrong frequencies that look right.
        Button open = Ui.button("Read the samples", Feather.CHECK, "Open the file in this format (Enter)", () -> {
            if (rateHz.getValue().isNaN()) {
                show(dialogs, question, answer);
            } else {
                answer.accept(new SampleFormat(
                        OptionalDouble.of(rateHz.getValue()),
                        Optional.of(raw.getValue()).filter(each -> question.isRaw()),
                        channels.getValue().intValue()));
            }
        });
        open.setDefaultButton(true);
        dialogs.showForm("Format of the samples", new VBox(10, why, form.withErrorLine()), open);
    }
}
