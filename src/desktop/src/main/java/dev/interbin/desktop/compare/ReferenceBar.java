package dev.interbin.desktop.compare;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Reference;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.file.AudioFiles;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.DerivedProperty;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.desktop.view.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls of a mode of Compare. They begin with the choice of the reference. */
final class ReferenceBar extends Bar {
    private static final int MAX_CHANNELS = 16;

    ReferenceBar(ViewContext context, Node... own) {
        super("view-controls");
        Workbench bench = context.bench();
        SelectionState selection = bench.selection;
        ObservableValue<Optional<Reference>> current =
                selection.observe(UiSelection::reference).map(now -> now.flatMap(Function.identity()));
        ObservableList<Optional<Reference>> choices = FXCollections.observableArrayList();
        ComboBox<Optional<Reference>> box = Ui.sized(
                Ui.choice(
                        "Reference",
                        "What the sound is compared with: a file, one of its own channels, or the signal that was sent",
                        choices,
                        choice -> choice.map(Reference::name).orElse(tr("No reference")),
                        new DerivedProperty<>(current::getValue, chosen -> choose(selection, chosen), current)),
                150);
        Ui.nowAndOnChange(
                () -> {
                    int channels = selection
                            .get()
                            .map(now -> now.recording().channels())
                            .filter(count -> count > 1)
                            .orElse(0);
                    List<Optional<Reference>> all = Ui.orNone(Stream.of(
                                    selection.fileReference().stream(),
                                    IntStream.rangeClosed(1, Math.min(MAX_CHANNELS, channels))
                                            .mapToObj(number -> Reference.ofChannel(new ChannelChoice(number))),
                                    current.getValue().stream())
                            .flatMap(Function.identity())
                            .distinct()
                            .toList());
                    if (!choices.containsAll(all) || choices.size() > all.size() + 1) {
                        choices.setAll(all);
                        box.setValue(current.getValue());
                    }
                },
                current,
                bench.referenceFile.recording(),
                selection.observe(UiSelection::source));
        getChildren()
                .addAll(
                        Ui.caption("Reference", box),
                        box,
                        Ui.iconButton(
                                "Open reference",
                                Feather.FOLDER,
                                "Open a file as the reference. Dropping two files opens both",
                                () -> context.dialogs()
                                        .open("Audio, video and samples", AudioFiles.EXTENSIONS)
                                        .ifPresent(bench.referenceFile::open)));
        getChildren().addAll(own);
    }

    /** A channel cannot be its own reference, nor that of a mix that holds it, so another channel is chosen with it. */
    private static void choose(SelectionState selection, Optional<Reference> chosen) {
        chosen.filter(reference -> reference.other().isEmpty())
                .map(Reference::channel)
                .filter(channel -> selection.channel().equals(ChannelChoice.MIX)
                        || selection.channel().equals(channel))
                .ifPresent(channel -> selection.setChannel(new ChannelChoice(channel.number() == 1 ? 2 : 1)));
        selection.setReference(chosen);
    }
}
