package dev.interbin.desktop.frame;

import dev.interbin.analysis.AutoFrameLength;
import dev.interbin.analysis.Job;
import dev.interbin.analysis.ResolutionCheck;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.desktop.source.Sources;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Sets the frame length under Auto, and otherwise says when the chosen one is too short. The generator keeps its own. */
final class FrameAdviser implements AutoCloseable {
    /** Live, the length changes only when so many looks in a row, each at new sound, ask for the same change. */
    private static final int CONVINCING_LOOKS = 2;

    private final Settings settings;
    private final Sources sources;
    private final Messages messages;
    private final BackgroundTask chooser;
    private final BackgroundTask checker;
    private final PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(400));
    private final ReadOnlyBooleanWrapper choosing = new ReadOnlyBooleanWrapper();
    private Optional<String> warning = Optional.empty();
    private double lastLookSeconds;
    private int looks;

    FrameAdviser(Settings settings, Sources sources, Messages messages) {
        this.settings = settings;
        this.sources = sources;
        this.messages = messages;
        this.chooser = new BackgroundTask("frame-length", messages);
        this.checker = new BackgroundTask("crowding", messages);
        settings.analysis.addListener((property, before, now) -> {
            checker.cancel();
            warning.ifPresent(messages::withdraw);
            warning = Optional.empty();
        });
    }

    /** Is true while a file's length is being chosen. */
    ReadOnlyBooleanProperty choosing() {
        return choosing.getReadOnlyProperty();
    }

    /** Chooses anew for a file, or a range of it. */
    void choose(Job job) {
        chooser.cancel();
        checker.cancel();
        warning = Optional.empty();
        lastLookSeconds = 0;
        looks = 0;
        Source source = sources.current().get().orElse(null);
        boolean auto = source != null && settings.autoFrame.get();
        choosing.set(auto && sources.is(Source.Kind.FILE));
        if (source != null && choosing.get()) {
            // The frame on show reports any failure to read.
            chooser.submit(
                    listener -> AutoFrameLength.sharpest(source.recording(), job),
                    length -> {
                        adopt(length);
                        choosing.set(false);
                    },
                    failure -> choosing.set(false));
        } else if (source != null
                && auto
                && source.kind() == Source.Kind.MICROPHONE
                && source.endSeconds() < AutoFrameLength.LIVE_SECONDS) {
            adopt(AutoFrameLength.fallback(source.recording()));
        }
    }

    private void adopt(int length) {
        if (length != settings.analysis.get().frameLength()) {
            settings.change(now -> now.withFrameLength(length));
        }
    }

    /** Takes note of the frame on show. */
    void follow(Source source, Job job) {
        boolean live = sources.live().get().isPresent();
        if (live
                && settings.autoFrame.get()
                && source.endSeconds() >= lastLookSeconds + AutoFrameLength.LIVE_SECONDS / 2) {
            lastLookSeconds = source.endSeconds();
            chooser.submit(
                    listener -> AutoFrameLength.sharpestLive(source.recording(), job), this::consider, failure -> {});
        }
        // This fires only once the frames have come to rest.
        rest.setOnFinished(event ->
                checker.submit(listener -> ResolutionCheck.notice(source.recording(), job), this::warn, failure -> {}));
        rest.playFromStart();
    }

    /** Counts looks for a longer frame up, and those for a shorter one down. */
    private void consider(OptionalInt wanted) {
        int present = settings.analysis.get().frameLength();
        int direction = Integer.signum(wanted.orElse(present) - present);
        looks = Integer.signum(looks) == direction ? looks + direction : direction;
        if (Math.abs(looks) >= CONVINCING_LOOKS) {
            looks = 0;
            adopt(wanted.orElse(present));
        }
    }

    private void warn(Optional<String> text) {
        if (warning.isEmpty()) {
            warning = text;
            text.ifPresent(messages::notice);
        }
    }

    @Override
    public void close() {
        rest.stop();
        chooser.close();
        checker.close();
    }
}
