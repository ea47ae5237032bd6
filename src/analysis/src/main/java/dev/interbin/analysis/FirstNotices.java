package dev.interbin.analysis;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ProgressListener;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Passes on each kind of notice about the parts of a sound only once, with the time at which it first arose. */
public final class FirstNotices {
    private final ProgressListener listener;
    private final Set<String> kinds = new HashSet<>();

    public FirstNotices(ProgressListener listener) {
        this.listener = listener;
    }

    /** Returns the listener for one part. Notices that differ only in their numbers are of one kind. */
    public ProgressListener at(Span part) {
        return ProgressListener.of(
                text -> {
                    if (kinds.add(text.replaceAll("[\\d.]+", ""))) {
                        listener.notice(tr(
                                "first at {0} s: {1}",
                                String.format(Locale.ROOT, "%.2f", part.fromSeconds()), tr(text)));
                    }
                },
                listener::progress);
    }
}
