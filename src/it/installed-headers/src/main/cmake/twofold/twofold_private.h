#error Not for consumers
