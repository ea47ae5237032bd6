package dev.interbin.cli;

import dev.interbin.analysis.Reference;
import dev.interbin.audio.Recording;
import dev.interbin.audio.file.Spool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** A table command that compares each of its files with a reference. */
abstract class ReferenceCommand extends TableCommand {
    @Mixin
    final ReferenceOptions reference = new ReferenceOptions();

    /** Tells whether it has no meaning without a reference. */
    boolean needsReference() {
        return true;
    }

    @Override
    List<Inapplicable> inapplicable() {
        return List.of(ThreadsOption.UNUSED);
    }

    @Override
    void checkUsage() {
        super.checkUsage();
        reference.channel();
        WrongUsage.require(
                reference.isGiven() || !needsReference(),
                "--reference",
                "give the file to compare with, or --reference-channel");
        WrongUsage.require(
                reference.file == null
                        || !Spool.isStandardInput(reference.file)
                        || inputs.files.stream().noneMatch(Spool::isStandardInput),
                "--reference",
                "standard input can be read only once");
    }

    @Override
    List<Path> filesRead() {
        return Stream.concat(super.filesRead().stream(), Stream.ofNullable(reference.file))
                .toList();
    }

    @Override
    final void forEachInput(Terminal terminal, Work work) throws IOException {
        try (Recording other = reference.file == null ? null : inputs.reading.openReference(reference.file)) {
            Optional<Reference> chosen = other != null
                    ? Optional.of(Reference.ofFile(other, reference.channel()))
                    : Optional.of(Reference.ofChannel(reference.channel())).filter(each -> reference.isGiven());
            super.forEachInput(
                    terminal, driver -> work.run(driver.with(driver.selection().withReference(chosen))));
        }
    }
}
