function [out, names, defaults] = ratchet(position, p)
% RATCHET  ratchet: formulas written by symmech, for MATLAB and Octave.
%
% out = ratchet(position, p) has a row for each position and a column for each output. NaN means no value,
% as out of reach. The struct p is optional, and holds the parameters that are to differ from their defaults.
% [out, names, defaults] = ratchet(...) also gives the columns' names and the default parameters.
% ratchet('self_test') is true if this machine reproduces values that the formulas gave in 20 digits.
%
% Conventions
%     The position is the angle of joint A. Units are those of the model, and angles are radians. A joint's wrench
%     is what its first body exerts on its second, about the second body's point, in ground axes; "local" ones are
%     in the second body's axes. Variables have the derivation's names; t1 and k1 are shared parts.
%     Bodies: 0 ground, 1 crank, 2 coupler, 3 rocker
% Parameters
%     a = 0.06, b = 0.3, c = 0.182, x_D = 0.17, y_D = 0.26, m_1 = 2.81, m_2 = 2, m_3 = 2.5, I_1 = 0.005,
%     I_2 = 0.013, I_3 = 0.007, omega = 3.58979, M_R = 2600
% Outputs
%     Moment: A.drive
%     Force: A.Fx, A.Fy, B.Fx, B.Fy, C.Fx, C.Fy, D.Fx, D.Fy
% Assembly
%     The results are those of the assembly that moves on from the pose at 26.93 deg. At the defaults its motion
%     repeats after 360 deg, apart from any steady advance.
%     When a, b, c, x_D or y_D is changed, the branch is traced anew, in 256 steps. It holds for any values,
%     unless the linkage then comes so close to lying flat that those steps cannot tell (some 3 deg). Such a
%     branch is in doubt, and gives no values at all. The other parameters may have any valid value.
% Cost
%     136 operations for each position, and 28 for each set of parameters.

    names = { ...
        'A.drive', 'A.Fx', 'A.Fy', 'B.Fx', 'B.Fy', 'C.Fx', 'C.Fy', 'D.Fx', 'D.Fy'};
    defaults = struct( ...
        'a', 0.06, 'b', 0.3, 'c', 0.182, 'x_D', 0.17, 'y_D', 0.26, 'm_1', 2.81, 'm_2', 2.0, 'm_3', 2.5, ...
        'I_1', 0.005, 'I_2', 0.013, 'I_3', 0.007, 'omega', 3.58979, 'M_R', 2600.0);
    if nargin < 2 || isempty(p), p = struct(); end
    if strcmp(position, 'self_test'), out = self_test(); return; end
    if ~isnumeric(position) || ~isreal(position), error('The positions must be real numbers.'); end
    position = double(position(:));
    given = p;
    p = defaults;
    for field = fieldnames(given)'
        value = given.(field{1});
        if ~isfield(p, field{1}), error('There is no parameter %s.', field{1}); end
        if ~isnumeric(value) || ~isreal(value) || ~isscalar(value), error('%s must be one real number.', field{1}); end
        p.(field{1}) = double(value);
    end

    % The default design's lowest, highest.
    motion = [-Inf, Inf];
    shaping = {'a', 'b', 'c', 'x_D', 'y_D'};
    if any(cellfun(@(field) p.(field) ~= defaults.(field), shaping))
        [motion, ~] = ratchet_trace(p);
    end
    out = ratchet_formulas(position, p, motion);
end

function out = ratchet_formulas(position, p, motion)
    a = p.a;
    b = p.b;
    c = p.c;
    x_D = p.x_D;
    y_D = p.y_D;
    m_1 = p.m_1;
    m_2 = p.m_2;
    m_3 = p.m_3;
    I_1 = p.I_1;
    I_2 = p.I_2;
    I_3 = p.I_3;
    omega = p.omega;
    M_R = p.M_R;
    lowest = motion(1);
    highest = motion(2);
    k1 = c .* c .* 0.5 - b .* b .* 0.5;
    k2 = 1e-12 .* abs(omega);
    k3 = omega .* omega .* a;
    k4 = 0.5 .* a .* (omega .* omega);
    k5 = 0.5 .* b ./ b;
    % Or else: A parameter's value is not valid
    check_1 = require((0.0 <= m_1) & (0.0 <= I_1) & (0.0 <= m_2) & (0.0 <= I_2) & (0.0 <= m_3) & (0.0 <= I_3));
    theta_1 = position;

    % Position: crank
    c_1 = cos(theta_1);
    s_1 = sin(theta_1);
    x_B = a .* c_1;
    y_B = a .* s_1;

    % Position: rocker and coupler
    t1 = x_D - x_B;
    A_D = -c .* t1;
    t2 = y_D - y_B;
    B_D = -c .* t2;
    C_D = k1 + t1 .* t1 .* 0.5 + t2 .* t2 .* 0.5;
    N_D = A_D .* A_D + B_D .* B_D;
    D_D = N_D - C_D .* C_D;
    W_D = real_only(sqrt(D_D));
    t3 = 1.0 ./ N_D;
    c_3 = -t3 .* (B_D .* W_D - A_D .* C_D);
    s_3 = t3 .* (A_D .* W_D + B_D .* C_D);
    x_DC = c .* c_3;
    x_C = x_D + x_DC;
    y_DC = c .* s_3;
    y_C = y_D + y_DC;
    x_BC = x_C - x_B;
    y_BC = y_C - y_B;

    % Velocity: rocker and coupler
    v_Bx = -a .* omega .* s_1;
    v_By = a .* omega .* c_1;
    t4 = 1.0 ./ W_D;
    omega_2 = t4 .* (x_DC .* v_Bx + y_DC .* v_By);
    omega_3 = t4 .* (x_BC .* v_Bx + y_BC .* v_By);

    % Acceleration: rocker and coupler
    a_Bx = -c_1 .* k3;
    a_By = -s_1 .* k3;
    t5 = omega_3 .* omega_3;
    t6 = omega_2 .* omega_2;
    k_1 = a_Bx + x_DC .* t5 - x_BC .* t6;
    k_2 = a_By + y_DC .* t5 - y_BC .* t6;
    epsilon_2 = t4 .* (x_DC .* k_1 + y_DC .* k_2);
    epsilon_3 = t4 .* (x_BC .* k_1 + y_BC .* k_2);

    % Loads: rocker
    Q_3z = choose(omega_3 < -k2, M_R, 0.0);

    % Loads: crank
    x_G1 = 0.5 .* a .* c_1;
    y_G1 = 0.5 .* a .* s_1;
    a_G1y = -s_1 .* k4;
    F_1x = m_1 .* k4 .* c_1;
    F_1y = -m_1 .* (a_G1y + 9.81);

    % Loads: coupler
    x_B_G2 = x_BC .* k5;
    y_B_G2 = y_BC .* k5;
    a_G2x = a_Bx - epsilon_2 .* y_B_G2 - t6 .* x_B_G2;
    a_G2y = a_By + epsilon_2 .* x_B_G2 - t6 .* y_B_G2;
    F_2x = -m_2 .* a_G2x;
    F_2y = -m_2 .* (9.81 + a_G2y);
    T_2z = -I_2 .* epsilon_2;

    % Loads: rocker
    x_D_G3 = 0.5 .* c .* c_3;
    y_D_G3 = 0.5 .* c .* s_3;
    a_G3x = -epsilon_3 .* y_D_G3 - t5 .* x_D_G3;
    a_G3y = epsilon_3 .* x_D_G3 - t5 .* y_D_G3;
    F_3x = -m_3 .* a_G3x;
    F_3y = -m_3 .* (9.81 + a_G3y);
    T_3z = -I_3 .* epsilon_3;

    % Reactions: rocker and coupler
    k_3 = -Q_3z - T_3z + y_D_G3 .* F_3x - x_D_G3 .* F_3y;
    k_4 = y_B_G2 .* F_2x - T_2z - x_B_G2 .* F_2y;
    R_Cx = t4 .* (x_BC .* k_3 + x_DC .* k_4);
    R_Cy = t4 .* (y_BC .* k_3 + y_DC .* k_4);
    R_By = R_Cy - F_2y;
    R_Bx = R_Cx - F_2x;
    R_Dy = -F_3y - R_Cy;
    R_Dx = -F_3x - R_Cx;

    % Reactions: crank
    R_Ax = R_Bx - F_1x;
    R_Ay = R_By - F_1y;
    M_driveA = y_G1 .* F_1x + x_B .* R_By - x_G1 .* F_1y - y_B .* R_Bx;

    % Requirements: each is 0 if it holds, and otherwise NaN
    check_2 = require(0.0 <= D_D);  % Or else: Joint 'C' cannot close
    check_3 = require((lowest <= theta_1) & (theta_1 <= highest));  % Or else: The branch is not known here
    failed = check_1 + check_2 + check_3;

    out = zeros(size(position, 1), 9);
    out(:, 1) = checked(M_driveA, failed);  % A.drive
    out(:, 2) = checked(R_Ax, failed);  % A.Fx
    out(:, 3) = checked(R_Ay, failed);  % A.Fy
    out(:, 4) = checked(R_Bx, failed);  % B.Fx
    out(:, 5) = checked(R_By, failed);  % B.Fy
    out(:, 6) = checked(R_Cx, failed);  % C.Fx
    out(:, 7) = checked(R_Cy, failed);  % C.Fy
    out(:, 8) = checked(R_Dx, failed);  % D.Fx
    out(:, 9) = checked(R_Dy, failed);  % D.Fy
end

function out = ratchet_step(offset, p, before, earlier)
% The node so many steps from the assembly pose: D_D, doubts.
    a = p.a;
    b = p.b;
    c = p.c;
    x_D = p.x_D;
    y_D = p.y_D;
    k1 = c .* c .* 0.5 - b .* b .* 0.5;
    D_D_before = before(1);
    doubts_before = before(2);
    D_D_earlier = earlier(1);
    theta_1 = 0.47 + 0.04908738521234052 .* offset;
    t1 = x_D - a .* cos(theta_1);
    A_D = -c .* t1;
    t2 = y_D - a .* sin(theta_1);
    B_D = -c .* t2;
    C_D = k1 + t1 .* t1 .* 0.5 + t2 .* t2 .* 0.5;
    D_D = A_D .* A_D + B_D .* B_D - C_D .* C_D;
    out = [D_D, doubts_before + dips(D_D_earlier, D_D_before, D_D)];
end

function [motion, nodes] = ratchet_trace(p)
% Follows the branch of any design both ways from the assembly pose.
    home = [NaN, 0.0];
    home = ratchet_step(0, p, home, home);
    nodes = repmat(home, 257, 1);
    for offset = [1:128, -1:-1:-128]
        row = 129 + offset;
        nodes(row, :) = ratchet_step(offset, p, nodes(row - sign(offset), :), nodes(row - 2 * sign(offset), :));
    end
    motion = ratchet_summary(p, nodes(1, :), home, nodes(end, :));
end

function out = ratchet_summary(p, first, home, last)
    doubts_first = first(2);
    D_D_home = home(1);
    D_D_last = last(1);
    doubts_last = last(2);
    repeat = choose(~(1e-05 .* abs(D_D_home) < abs(D_D_home - D_D_last)), 6.283185307179586, 0.0);
    highest = choose(0.0 < repeat, Inf, 6.704097921967246);
    lowest = choose(doubts_first + doubts_last == 0.0, choose(0.0 < repeat, -Inf, -5.764097921967246), NaN);
    out = [lowest, highest];
end

function passes = self_test()
    expected = [ ...
        636.8080116293, -16147.85230802, -5640.809948519, -16147.27085144, -5667.458419924, -16146.20180181, ...
        -5685.79253995, 16145.38279991, 5709.52658553;
        694.3160747549, -14497.6401456, -2764.932773761, -14498.46285541, -2791.78944965, -14499.4373719, ...
        -2811.278832246, 14499.92356928, 2836.271720732;
        0.6043387706597, 9.401173017039, 44.94250071446, 9.424648098785, 16.29031465838, 9.219047438905, ...
        -4.434935270107, -8.94116131001, 29.37522894755];
    allowed = [1e-07, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05];
    passes = all(all(abs(ratchet([1.006, 2.43, 4.734]) - expected) <= allowed));
end

function out = require(holds)
    out = 0 ./ holds;  % NaN unless it holds
end

function out = checked(value, failed)
    out = value + value .* failed;  % NaN if it is infinite, or a requirement fails
end

function out = choose(condition, if_true, if_false)
    shape = zeros(size(condition + if_true + if_false));
    out = if_false + shape;
    if_true = if_true + shape;
    condition = condition | shape;
    out(condition) = if_true(condition);
end

function out = real_only(z)
    out = real(z) + require(imag(z) == 0);
end

function out = dips(a, b, c)
% Whether the middle one of three values is so sharp a minimum that they may touch zero.
    out = double(b < a && b <= c && a > 0 && c > 0 && 2.5 * b < max(a, c));
end
