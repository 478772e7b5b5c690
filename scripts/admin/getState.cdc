import "FindAdmin"

/// "running", "publishingPaused" or "paused".
access(all) fun main(): String {
    return FindAdmin.getState()
}
