<?php

class_alias(PHPUnit\Framework\TestCase::class, 'PHPUnit_Framework_TestCase');
require __DIR__ . '/build/src/autoload.php';
require __DIR__ . '/build/test/autoload.php';
