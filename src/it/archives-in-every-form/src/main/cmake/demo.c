int thin(void), nested(void), unindexed(void), wide(void), scripted(void), loose(void), latin(void);

int demo(void) { return thin() + nested() + unindexed() + wide() + scripted() + loose() + latin(); }
