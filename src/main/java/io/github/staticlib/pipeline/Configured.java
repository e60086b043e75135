package io.github.staticlib.pipeline;

import io.github.staticlib.cmake.ConfiguredProject;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.jni.NativeClass;
import java.util.List;

/** A configured project, with all that was prepared for it. */
record Configured(
    ConfiguredProject project,
    BuildTree tree,
    Dependencies dependencies,
    List<NativeClass> nativeClasses,
    Injection injection) {}
