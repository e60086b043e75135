namespace tables {
double lookup(int index) { return index * 8; }
}
