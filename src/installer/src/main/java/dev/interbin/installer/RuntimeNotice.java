package dev.interbin.installer;

import java.util.stream.Collectors;

/** Names the Java runtime in the third-party notices. It is cut from the JDK that builds the installers. */
final class RuntimeNotice {
    private static final String PLACEHOLDER = "| Only in the installers, whose build names it here | |";

    private RuntimeNotice() {}

    static String fillIn(String notices, Runtime.Version version, String vendor) {
        if (!notices.contains(PLACEHOLDER)) {
            throw new IllegalStateException("the notices have no row for the Java runtime");
        }
        String tag = "jdk-" + version.version().stream().map(String::valueOf).collect(Collectors.joining("."))
                + version.build().map(build -> "+" + build).orElse("");
        return notices.replace(
                PLACEHOLDER,
                "| " + version + ", built by " + vendor + " | https://github.com/openjdk/jdk" + version.feature()
                        + "u, at the tag `" + tag + "`; " + vendor + " publishes any changes of its own |");
    }
}
