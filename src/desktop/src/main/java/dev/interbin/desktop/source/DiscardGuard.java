package dev.interbin.desktop.source;

/** Asks the user before a sound that is not saved is closed. */
public interface DiscardGuard {
    /** Runs {@code discard} later if the user agrees to lose the document. */
    void ask(Document unsaved, Runnable discard);
}
