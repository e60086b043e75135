// Too slow for .ci/run. .ci/everywhere sets these up.
System.getenv('ARM64_JAVA') && System.getenv('WINDOWS_JAVA')
