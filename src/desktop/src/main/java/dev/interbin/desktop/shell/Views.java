package dev.interbin.desktop.shell;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.compare.DifferenceView;
import dev.interbin.desktop.compare.ResponseView;
import dev.interbin.desktop.compare.ReverbView;
import dev.interbin.desktop.meter.LogView;
import dev.interbin.desktop.meter.MeterView;
import dev.interbin.desktop.note.WholeNoteView;
import dev.interbin.desktop.scope.ScopeView;
import dev.interbin.desktop.settings.Folders;
import dev.interbin.desktop.spectrogram.SpectrogramView;
import dev.interbin.desktop.spectrum.SpectrumView;
import dev.interbin.desktop.tuner.TunerView;
import dev.interbin.desktop.view.ViewDefinition;
import dev.interbin.desktop.view.Workbench;
import java.util.List;

/** The list of views. A new user starts on the first. */
public final class Views {
    static final List<ViewGroup> GROUPS = List.of(
            new ViewGroup("One frame", List.of(SpectrumView.DEFINITION, WholeNoteView.DEFINITION)),
            ViewGroup.of(SpectrogramView.DEFINITION),
            new ViewGroup("One voice", List.of(TunerView.ONE_VOICE, TunerView.CHORDS)),
            new ViewGroup("Test tone", List.of(MeterView.DEFINITION, MeterView.LEVELS, LogView.DEFINITION)),
            new ViewGroup(
                    "Difference", List.of(DifferenceView.DEFINITION, ResponseView.DEFINITION, ReverbView.DEFINITION)),
            ViewGroup.of(ScopeView.DEFINITION));

    /** Every mode of every view. */
    static final List<ViewDefinition> ALL =
            GROUPS.stream().flatMap(group -> group.modes().stream()).toList();

    private Views() {}

    /** Creates the shared models and every view's own, and loads the settings. */
    public static Workbench newWorkbench(Folders folders, SoundSystem sound) {
        return new Workbench(
                folders, sound, ALL.stream().map(ViewDefinition::model).toList());
    }

    /** Returns the key that shows a view. They begin at F2, because F1 is the help. */
    static String keyOf(ViewGroup view) {
        return "F" + (GROUPS.indexOf(view) + 2);
    }
}
