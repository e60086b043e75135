cmake_minimum_required(VERSION 3.22)
project(platform C)
