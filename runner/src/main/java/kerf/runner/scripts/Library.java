package kerf.runner.scripts;

import java.io.File;

/** A jar as it was when a script was compiled against it. */
record Library(File file, long length, long modified) {
    static Library of(File file) {
        return new Library(file, file.length(), file.lastModified());
    }

    boolean isUnchanged() {
        return file.length() == length && file.lastModified() == modified;
    }
}
