package org.nusselt.report;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;
import org.nusselt.base.NusseltException;

/** Makes two runs into one folder take turns. The system lets go of the lock of a process that is killed. */
final class FolderLock {
    private static final int PAUSE_MILLIS = 50;
    private static final int MOST_PAUSES = 600;

    /** File locks belong to the whole process, so its threads take turns here first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    static FolderLock take(Path folder, Path file) throws IOException {
        THREADS.lock();
        FolderLock lock = null;
        try {
            lock = new FolderLock(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } finally {
            if (lock == null) {
                THREADS.unlock();
            }
        }
        if (!lock.await()) {
            lock.release();
            throw new NusseltException("Another run is still writing to " + folder
                    + ". Wait until it has finished, or choose another folder with `--out`.");
        }
        return lock;
    }

    void release() throws IOException {
        try {
            channel.close();
        } finally {
            THREADS.unlock();
        }
    }

    private boolean await() {
        try {
            for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
                if (channel.tryLock() != null) {
                    return true;
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (IOException noLocksOnThisFileSystem) {
            // Some network drives have none, which is no reason to refuse them.
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
