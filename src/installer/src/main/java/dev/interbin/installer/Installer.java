package dev.interbin.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns target/interbin into this platform's installer and a portable archive, in target/installer. Both hold their own
 * Java runtime.
 */
public final class Installer {
    private static final String MODULES =
            "java.desktop,java.logging,java.management,java.xml,jdk.charsets,jdk.unsupported";

    private Installer() {}

    /** Takes the project's folder, its version and the platform's name. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Build build = new Build(Path.of(arguments[0]), arguments[1]);
        String platform = arguments[2];
        portable(build, platform);
        if (platform.startsWith("linux")) {
            DebianPackage.make(build, platform.endsWith("arm64") ? "arm64" : "amd64");
        } else {
            Jpackage.make(build, platform.startsWith("macosx"));
        }
    }

    private static void portable(Build build, String platform) throws IOException, InterruptedException {
        Shell.delete(build.work());
        Shell.delete(build.out());
        Files.createDirectories(build.out());
        Shell.copy(build.root().resolve("target/interbin"), build.app());
        // These fit only the folder that they were made in.
        Shell.delete(build.app().resolve("lib/commands.jsa"));
        Shell.delete(build.app().resolve("lib/window.jsa"));
        Path runtime = build.app().resolve("runtime");
        Shell.run(
                Shell.jdk("jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime);
        Path notices = build.app().resolve("licenses/THIRD-PARTY.md");
        Files.writeString(
                notices,
                RuntimeNotice.fillIn(Files.readString(notices), Runtime.version(), System.getProperty("java.vendor")));
        // jlink leaves out the runtime's own class archive, on which a quick start depends.
        Shell.run(runtime.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable");
        boolean windows = platform.startsWith("windows");
        String name = "interbin-" + build.version() + "-" + platform + (windows ? ".zip" : ".tar.gz");
        // Git's tar, which may come first on Windows, cannot write a zip file.
        String tar = windows ? System.getenv("SystemRoot") + "\\System32\\tar.exe" : "tar";
        Shell.run(tar, "-caf", build.out().resolve(name), "-C", build.work(), "interbin");
    }
}
