package rholab.ui;

import rholab.app.DataFolder;
import rholab.text.Language;
import org.jspecify.annotations.Nullable;
public final class Window { public static void open(DataFolder folder, @Nullable Language language) {} }
