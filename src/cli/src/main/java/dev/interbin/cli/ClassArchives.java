package dev.interbin.cli;

import dev.interbin.audio.device.JavaSound;
import dev.interbin.audio.file.WavWriter;
import dev.interbin.synthesis.Generator;
import dev.interbin.synthesis.Preset;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the two class-data archives that the launcher starts from, which roughly halves the time to start. An archive
 * fits only one Java and one folder, so the build and the installer each run this; without it Interbin is just slower.
 */
public final class ClassArchives {
    private static final Pattern WINDOW_JARS =
            Pattern.compile("(interbin|javafx|controlsfx|ikonli|picocli|JTransforms).*\\.jar");
    private static final Pattern UNUSED =
            Pattern.compile(".*(-info|Ffmpeg.*|\\.coded\\..*|\\.chart\\..*|\\.print\\..*|spreadsheet.*|tableview2.*)");

    private ClassArchives() {}

    /** The first argument is the folder of jars. A second one is given only to the two child runs whose classes are archived. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path lib = Path.of(arguments[0]).toRealPath();
        if (arguments.length == 1) {
            Process commands = record(lib, "commands");
            record(
                            lib,
                            "window",
                            "@" + lib.resolve("window.options"),
                            "--module-path",
                            lib.resolve("javafx").toString())
                    .waitFor();
            commands.waitFor();
            return;
        }
        runTypicalCommands();
        if (arguments[1].equals("window")) {
            try (Stream<Path> files = Files.walk(lib)) {
                for (Path jar : files.filter(file -> WINDOW_JARS
                                .matcher(String.valueOf(file.getFileName()))
                                .matches())
                        .toList()) {
                    loadAll(jar);
                }
            }
        }
    }

    private static Process record(Path lib, String name, String... options) throws IOException {
        Path archive = lib.resolve(name + ".jsa");
        archive.toFile().setWritable(true);
        Files.deleteIfExists(archive);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + lib.resolve("jvm.options"),
                "-XX:ArchiveClassesAtExit=" + archive));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", lib + File.separator + "*", ClassArchives.class.getName(), lib.toString(), name));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void runTypicalCommands() throws IOException {
        Path sound = Files.createTempFile("interbin", ".wav");
        Path picture = Files.createTempFile("interbin", ".png");
        try {
            try (OutputStream out = Files.newOutputStream(sound)) {
                WavWriter.write(
                        new Generator(Preset.CHORD.voices(), Preset.RATE_HZ, Preset.RATE_HZ / 2), out, fraction -> {});
            }
            Terminal quiet = new Terminal(OutputStream.nullOutputStream(), System.err, false);
            Main.run(quiet, new JavaSound(), "peaks", sound.toString(), "--method", "qifft,pmi,fit");
            Main.run(quiet, new JavaSound(), "spectrum", sound.toString());
            Main.run(quiet, new JavaSound(), "tracks", sound.toString(), "--frame", "2048");
            Main.run(quiet, new JavaSound(), "notes", sound.toString());
            Main.run(quiet, new JavaSound(), "partials", sound.toString());
            Main.run(quiet, new JavaSound(), "measure", sound.toString());
            Main.run(quiet, new JavaSound(), "average", sound.toString());
            Main.run(quiet, new JavaSound(), "plot", sound.toString(), "-o", picture.toString());
        } finally {
            Files.delete(sound);
            Files.delete(picture);
        }
    }

    /** There may be no display on which to run the window, so its classes are only loaded. */
    private static void loadAll(Path jar) throws IOException {
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(jar.toFile())) {
            zip.stream()
                    .map(java.util.zip.ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .filter(name -> !UNUSED.matcher(name).matches())
                    .forEach(ClassArchives::load);
        }
    }

    private static boolean load(String name) {
        try {
            Class.forName(name, false, ClassArchives.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError needsSomethingOptional) {
            return false;
        }
    }
}
