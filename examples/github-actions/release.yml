name: Build and release

on:
  pull_request:
  push:
    branches: [main]
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            generator: Ninja
          - os: macos-latest
            generator: Ninja
          # With Ninja, the runner's MinGW would be taken instead of Microsoft's compiler.
          - os: windows-2022
            generator: Visual Studio 17 2022
    runs-on: ${{ matrix.os }}
    env:
      CMAKE_GENERATOR: ${{ matrix.generator }}
      # Without it, the library needs the runner's macOS version.
      MACOSX_DEPLOYMENT_TARGET: '11.0'
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: recursive
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
      - run: mvn -B verify
      - uses: actions/upload-artifact@v7
        with:
          name: built-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/*.jar
            target/*.zip
            target/*.a
            target/*.lib
            target/*-cyclonedx.json

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: recursive
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          # The id of the repository in the POM's <distributionManagement>.
          server-id: releases
          server-username: MAVEN_USERNAME
          server-password: MAVEN_PASSWORD
      # Each machine's files arrive in a folder of their own.
      - uses: actions/download-artifact@v8
        with:
          pattern: built-*
          path: collected
      - run: mvn -B deploy -Prelease
        env:
          MAVEN_USERNAME: ${{ secrets.MAVEN_USERNAME }}
          MAVEN_PASSWORD: ${{ secrets.MAVEN_PASSWORD }}
