<?php

declare(strict_types=1);

use function SignUp\validate;

require_once __DIR__ . '/../build/rules.php';

// `name[]=x` would give an array, and the rules are about text.
$form = array_map(mb_scrub(...), array_filter($_POST, is_string(...)));
$isSent = ($_SERVER['REQUEST_METHOD'] ?? 'GET') === 'POST';
$complaints = $isSent ? validate($form) : [];
http_response_code($complaints === [] ? 200 : 422);

if (str_contains($_SERVER['HTTP_ACCEPT'] ?? '', 'application/json')) {
    header('Content-Type: application/json');
    echo json_encode($complaints, JSON_FORCE_OBJECT), "\n";
    return;
}
?>
<!doctype html>
<meta charset="utf-8">
<title>Sign up</title>
<?php if ($isSent && $complaints === []) : ?>
    <p>Welcome, <?= htmlspecialchars($form['name']) ?>.</p>
<?php else : ?>
    <form method="post">
        <?php foreach (['name', 'email', 'age', 'password'] as $field) : ?>
            <p>
                <label>
                    <?= ucfirst($field) ?>
                    <?php if ($field === 'password') : ?>
                        <input name="password" type="password">
                    <?php else : ?>
                        <input name="<?= $field ?>" value="<?= htmlspecialchars($form[$field] ?? '') ?>">
                    <?php endif ?>
                </label>
                <strong><?= htmlspecialchars($complaints[$field] ?? '') ?></strong>
            </p>
        <?php endforeach ?>
        <button>Sign up</button>
    </form>
<?php endif ?>
