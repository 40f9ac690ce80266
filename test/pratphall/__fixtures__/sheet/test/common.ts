///<reference path="../src/common.ts" />
///<reference path="phpunit.d.ts" />
///<reference path="ParserTest.ts" />
///<reference path="SheetTest.ts" />
///<reference path="TestBase.ts" />
